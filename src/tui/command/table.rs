//! The table of commands.

use std::sync::LazyLock;

use super::declaration::{Declaration, Group, edits, looks, opens};
use crate::tui::{
    key::Key,
    screen::{MethodScreen, Narrowing, Screen, TeamScreen},
};

macro_rules! commands {
    ($($group:ident { $($name:ident = $declaration:expr;)* })*) => {
        /// Everything that the user can ask for.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Command {
            $($($name,)*)*
        }

        impl Command {
            pub const ALL: &[Self] = &[$($(Self::$name,)*)*];

            pub fn declaration(self) -> &'static Declaration {
                static DECLARATIONS: LazyLock<Vec<Declaration>> = LazyLock::new(|| vec![$($($declaration,)*)*]);
                &DECLARATIONS[self as usize]
            }

            pub fn group(self) -> Group {
                match self {
                    $($(Self::$name)|* => Group::$group,)*
                }
            }
        }
    };
}

commands! {
    Everywhere {
        Note = edits("Take a quick note").key(Key::Ctrl('n')).hinted("note").found_by("remark comment jot");
        Palette = looks("Find any command or screen").sign(':').key(Key::Ctrl('p')).hinted("commands");
        Help = looks("Show help for this screen").sign('?').key(Key::F(1)).hinted("help").found_by("keys manual");
        ShowInFull = looks("Show the working and details in full").sign('=').hinted("working")
            .found_by("formula calculation explain");
        Menu = looks("List what can be done on this row").key(Key::Right).hinted("menu");
        Search = looks("Search the whole session").sign('/').hinted("search").found_by("find");
        NextHit = looks("Go to the next hit of the last search").key(Key::F(3));
        PreviousHit = looks("Go to the previous hit of the last search").key(Key::F(4));
        Replace = edits("Find and replace, with a preview").found_by("rename everywhere");
        Copy = looks("Copy the text, also to your own clipboard").key(Key::Ctrl('d')).found_by("duplicate");
        Cut = edits("Cut the text, to move it").key(Key::Ctrl('x'));
        Paste = edits("Paste what was copied or cut").key(Key::Ctrl('v'));
        Undo = edits("Undo").key(Key::Ctrl('z'));
        Redo = edits("Redo").key(Key::Ctrl('y'));
        Export = looks("Export the report or results").typed("8e").hinted("export")
            .found_by("pdf word docx excel xlsx workbook html markdown csv json open-psa");
        Print = looks("Print a guide, worksheets, the steps, a timing sheet or the actions").typed("8p")
            .found_by("paper handout blank");
        SwitchScenario = edits("Switch scenario").found_by("change other");
        Blind = looks("Hide or show the time available (blind mode)").typed("b").key(Key::Ctrl('b')).hinted("blind");
        Reveal = looks("Reveal results or words to the room's view, or hide them again").typed("R")
            .found_by("projector show audience");
        Mouse = looks("Turn the mouse on or off").found_by("click wheel");
        NameAnalyst = looks("Say who is at the keyboard, for the record of changed scores").hinted("change");
        Tour = looks("Start the guided tour, or go to its next stop").key(Key::Ctrl('t')).found_by("tutorial");
        EndTour = looks("End the guided tour");
        Save = looks("Save now, or resolve trouble with saving").key(Key::Ctrl('s')).found_by("take over");
        SaveAs = looks("Save as another file").found_by("copy");
        RestoreVersion = edits("Restore an earlier version").found_by("backup recover");
        Quit = looks("Quit; everything is saved").typed("q").key(Key::Ctrl('c')).hinted("quit").found_by("exit close");
    }
    Moving {
        Back = looks("Go back").key(Key::Esc).key(Key::Left).hinted("back");
        NextStep = looks("Go to the next step").key(Key::Tab).hinted("next step");
        PreviousStep = looks("Go to the previous step").key(Key::BackTab);
        NextRow = looks("Next row").key(Key::Down);
        PreviousRow = looks("Previous row").key(Key::Up);
        NextPage = looks("Next page").key(Key::PageDown);
        PreviousPage = looks("Previous page").key(Key::PageUp);
        FirstRow = looks("First row").key(Key::Home);
        LastRow = looks("Last row").key(Key::End);
    }
    Places {
        Overview = opens("Overview", Screen::Overview).typed("0").found_by("home progress status");
        ScenarioStep = opens("Scenario: define it", Screen::Definition).typed("1");
        Study = opens("Study details", Screen::Study).typed("1t").found_by("title page facility client scope");
        Criteria = opens("Scenario and criteria", Screen::Criteria).typed("1c").found_by("success failure acceptance criterion");
        Meeting = opens("Meeting questions", Screen::Meeting).typed("1q").found_by("kick-off");
        Documents = opens("Documents reviewed", Screen::Documents).typed("1r").found_by("references");
        Description = opens("Description form", Screen::Description).typed("1f");
        Assumptions = opens("Assumptions", Screen::Assumptions).typed("1a");
        Actions = opens("Open actions", Screen::Actions).typed("1o").found_by("todo follow-up");
        Deviations = opens("Deviation scenarios", Screen::Deviations).typed("1v").found_by("variant");
        Scenarios = opens("All scenarios", Screen::Scenarios).typed("1l").found_by("add derive delete new");
        SideBySide = opens("Compare scenarios side by side", Screen::SideBySide);
        Origins = opens("Reused work", TeamScreen::Origins).typed("1u").hinted("confirm").found_by("confirm");
        Catalogue = opens("Library entry, lessons", TeamScreen::Catalogue).typed("1e").found_by("learned");
        Library = opens("Past studies", TeamScreen::Library).typed("1p").found_by("library of reuse");
        Conflicts = opens("Merge conflicts", TeamScreen::Conflicts).typed("1g").hinted("settle").found_by("copy");
        DataStep = opens("Data: interview, walk through, time", Screen::Data).typed("2");
        Participants = opens("Participants", Screen::Participants).typed("2p").found_by("people operators speakers");
        NamePlaces = opens("Names or words", Screen::NamePlaces).typed("2k").found_by("privacy anonymous alias");
        Interviews = opens("Interviews", Screen::Interviews).typed("2i").found_by("answers prompts");
        Walkthrough = opens("Walk-through", Screen::Walkthrough).typed("2w").found_by("walkthrough talk-through");
        Runs = opens("Timed runs", Screen::Runs).typed("2r").hinted("timed runs").found_by("stopwatch clock timer type in a run from paper");
        Timeline = opens("Timeline", Screen::Timeline).typed("2t").found_by("gantt durations required margin");
        TimeAvailable = opens("Time available", Screen::TimeAvailable).typed("2a").found_by("deadline");
        Estimates = opens("Operators' estimates, one by one", TeamScreen::Estimates).typed("2e").hinted("operators");
        Notes = opens("Notes", Screen::Notes).typed("2o");
        Day = opens("The day, in order of time", Screen::Day(Narrowing::Everything)).typed("2d")
            .found_by("evening tag untagged speaker transcript");
        Pictures = opens("Pictures", Screen::Pictures).typed("2g").found_by("photo figure screenshot drawing image");
        Parked = opens("Parked questions", Screen::Parked).typed("2f");
        Questions = opens("Our own questions", Screen::Questions).typed("2q");
        Usability = opens("Usability scale", Screen::Usability).typed("2u").found_by("sus questionnaire");
        TasksStep = opens("Tasks: outline the steps", Screen::Tasks).typed("3").hinted("outline")
            .found_by("hta hierarchy plans");
        TaskTable = opens("Task table (TTA)", Screen::TaskTable).typed("3t").hinted("table");
        TaskDiagram = opens("Task diagram", Screen::TaskDiagram).typed("3d").hinted("diagram").found_by("tree");
        ErrorsStep = opens("Errors: find what can go wrong", Screen::Errors).typed("4").found_by("sherpa hei");
        ModelStep = opens("Model: build the event tree", Screen::Tree).typed("5").found_by("dependence recovery add new");
        Events = opens("Events", Screen::Events).typed("5v").found_by("hfe given value error factor");
        EndStates = opens("End states and initiating event", Screen::EndStates).typed("5o")
            .found_by("outcomes frequency severity");
        FaultTrees = opens("Fault trees", Screen::FaultTrees).typed("5f").found_by("gates fta");
        ScoreStep = opens("Score: rate the PSFs of each event", Screen::Score).typed("6").found_by("quantify");
        Worksheet = looks("Worksheet of this event, or of the next to score").typed("6w").hinted("worksheet")
            .found_by("petro-hra psf factors levels");
        Findings = opens("Reasonableness check", Screen::Findings).typed("6c").hinted("check")
            .found_by("warnings findings");
        Heps = opens("HEP overview", Screen::Heps).typed("6o").found_by("results chart");
        Sensitivity = opens("Sensitivity", Screen::Sensitivity).typed("6v").found_by("tornado");
        Uncertainty = opens("Uncertainty", Screen::Uncertainty).typed("6u").found_by("range percentiles doubt");
        Review = opens("Review and sign-off", Screen::Review).typed("6r").found_by("approve sign");
        Analysts = opens("Independent scoring", TeamScreen::Analysts).typed("6t").hinted("team").found_by("team");
        Consensus = opens("Consensus", TeamScreen::Consensus(None)).found_by("agree");
        ScoreChanges = opens("Who changed which score", TeamScreen::History).typed("6l").found_by("history log");
        OtherMethods = opens("Other methods", MethodScreen::Home).found_by("tools");
        ReduceStep = opens("Reduce: propose measures", Screen::Reduce).typed("7").found_by("recommendations add new measure");
        Impact = opens("Impact criteria", Screen::Impact).typed("7c");
        Priorities = opens("Priorities for error reduction", Screen::Priorities).typed("7p").found_by("ranking");
        ReportStep = opens("Report: preview it", Screen::Report).typed("8");
        FullReport = opens("Preview of the full edition", Screen::FullReport).typed("8f").hinted("full");
        Conclusions = opens("Introduction, discussion and conclusions", Screen::Conclusions).typed("8c")
            .hinted("conclusions").found_by("draft write");
        DocumentControl = opens("Document control", Screen::DocumentControl).typed("8d")
            .found_by("revision number issuer classification distribution");
        Abbreviations = opens("Abbreviations", Screen::Abbreviations).typed("8a").found_by("acronyms glossary");
    }
    Rows {
        Open = looks("Open {}").key(Key::Enter).hinted("open");
        Edit = edits("Edit {}").usually("this field").key(Key::Enter).hinted("edit");
        Choose = edits("Choose {} from a list").key(Key::Enter).hinted("choose");
        Pass = looks("Leave a yes or no as it is, and go on").key(Key::Enter).hinted("go on");
        Done = looks("Go on to {}").usually("what comes next").hinted("go on");
        Previous = looks("Go to the previous {}").usually("one").sign('[').hinted("{}");
        Next = looks("Go to the next {}").usually("one").sign(']').hinted("{}");
        Add = edits("Add {}").usually("one").typed("a").hinted("add").found_by("new insert");
        AddBeneath = edits("Add {} beneath it").usually("a sub-step, branch or gate").typed("s").hinted("beneath");
        Delete = edits("Delete {}").typed("d").key(Key::Delete).hinted("delete").found_by("remove");
        Clear = edits("Clear {}").usually("the level or value").key(Key::Delete);
        MoveUp = edits("Move it up").typed("K").key(Key::DragUp).hinted("move").repeating();
        MoveDown = edits("Move it down").typed("J").key(Key::DragDown).hinted("move").repeating();
        Yes = edits("Yes: {}").usually("confirm it, or count it in").typed("y").hinted("{}");
        No = edits("No: {}").usually("leave it open, or count it out").typed("n").hinted("{}");
        Why = edits("Edit the reason").typed("w").hinted("why").found_by("substantiate justify answer");
        OpenDetails = looks("Open {}").usually("all its fields").typed("o").hinted("open");
        Rename = edits("Type a new title for {}").typed("t").key(Key::F(2)).hinted("title").found_by("rename");
        Use = edits("Use {}").typed("u").hinted("use");
        Finish = edits("Finish {}").usually("the run, or scoring alone").typed("f").hinted("finish");
        Import = edits("Import {}").usually("from a file").hinted("import").found_by("word docx procedure excel csv xlsx load");
        ChooseColumns = looks("In the preview of an import: say what each column holds").key(Key::Tab).hinted("columns");
        Contents = looks("Jump to a section of the report").typed("j").hinted("contents");
    }
    Start {
        NewSession = looks("Start a new session").hinted("start");
        OpenExample = looks("Open a copy of the example").hinted("open").found_by("demo");
        QuickCheck = looks("Score one event, with no file").hinted("start").found_by("quick check");
        OpenFile = looks("Open a file by its name").hinted("open");
    }
    Data {
        Park = edits("Park the prompt for follow-up").key(Key::Ctrl('f')).hinted("park");
        Skip = edits("Skip {}").usually("the prompt, or the run's next step").key(Key::Ctrl('g')).hinted("skip");
        Disagree = edits("Mark that the last answer {}").usually("disagrees with the others").typed("X")
            .hinted("{}").found_by("dispute disagreement");
        Narrow = looks("Show only one speaker, factor or step, or the untagged").typed("V").hinted("show only")
            .found_by("filter narrow");
        TurnInto = edits("Turn it into an action, assumption, step or error").typed("T").hinted("turn into");
        Mark = edits("Time the run: {}").usually("start, mark each step, finish").key(Key::Char(' ')).hinted("{}");
        MarkCue = edits("Mark a cue, such as an alarm").typed("c").hinted("cue");
        MarkOtherStep = edits("Mark that another step begins, out of order");
        Hold = edits("Hold the clock, or let it go on").typed("h").hinted("hold").found_by("pause resume");
        Earlier = edits("Move the mark one second earlier").typed("-").key(Key::DragLeft).hinted("1 s").repeating();
        Later = edits("Move the mark one second later").typed("+").key(Key::DragRight).hinted("1 s").repeating();
        Retime = edits("Type the right time of the mark").hinted("type time");
        Reassign = edits("Say which task step this mark is for").found_by("reassign");
        Parallel = edits("Start it together with the step above").typed("l").hinted("parallel").found_by("parallel");
        AddEffect = edits("Add the effect, such as the valve closing").hinted("add");
        UseEverySpan = edits("Use the span for every step that has no duration").typed("U").hinted("use all");
    }
    Model {
        Outdent = edits("Outdent the step").typed("<").key(Key::DragLeft).hinted("indent").repeating();
        Indent = edits("Indent the step").typed(">").key(Key::DragRight).hinted("indent").repeating();
        Plan = edits("Write the plan for its sub-steps, or the plan it is part of").typed("p").hinted("plan");
        Fold = looks("Fold or unfold its sub-steps").typed("z").hinted("fold").found_by("collapse expand");
        ScreenOut = edits("Screen the step out, with the reason").typed("x").hinted("screen out");
        PreviousColumn = looks("Go to the previous column").key(Key::Left).hinted("column");
        NextColumn = looks("Go to the next column").key(Key::Right).hinted("column");
        Make = edits("Make {} from the top-level task steps").usually("events, or the timeline,").typed("m")
            .hinted("from tasks");
        MakeLowest = edits("Make {} from the lowest-level task steps").usually("events, or the timeline,").typed("M");
        MergeUp = edits("Merge this step with the one above it").found_by("join combine");
        Split = edits("Split this step in two").found_by("divide");
        CopyBranch = edits("Copy this step and its sub-steps to another scenario").found_by("branch");
        MakeEvent = edits("Make a failure event of this step");
        ChangeGuidewords = edits("Choose other guidewords").hinted("choose");
        AddRecovery = edits("Add a recovery: name its failure").typed("r").hinted("recovery");
        ChangeGate = edits("Change the kind of gate").typed("k").hinted("kind").found_by("type and or");
        SwitchHardware = edits("Make it {} event").usually("a hardware or a human").typed("W").hinted("hardware");
        CutSets = looks("Show the cut sets and importance").hinted("open");
        Derive = edits("Derive a scenario from {}").usually("this one").typed("v").hinted("derive");
    }
    Score {
        RestNominal = edits("Score every factor that is left as nominal").typed("N").hinted("rest nominal");
        Cite = edits("Cite any note, answer or observation").typed("e").hinted("cite").found_by("evidence");
        Guidance = looks("Read the guidance on this factor").typed("g").found_by("meaning definition");
        Doubt = edits("Record other levels that could also be defended").typed("Q").hinted("doubt")
            .found_by("uncertainty range");
        MakeFinal = edits("Make this event the final action, which carries the time margin");
        CompareMethods = looks("Compare this event's methods, or choose the one that counts").typed("6k")
            .hinted("methods").found_by("cross-check");
        AssessOtherwise = edits("Assess an event by another method").hinted("choose");
        AskOperators = edits("Record the operators' own estimate").typed("O").hinted("their estimate");
        AddWhatIf = edits("Score an event as it would be with this measure").hinted("what-if").found_by("what-if");
        Apply = edits("Do this: {}").usually("what the row says").hinted("do it");
    }
    Team {
        ScoreAlone = edits("Score independently, as {}").usually("a new analyst").hinted("score");
        TakeScores = edits("Take another analyst's scores from their file").hinted("take");
        AcceptAlike = edits("Accept every level that all analysts chose").typed("Y").hinted("accept alike");
        Merge = edits("Merge another copy of the study into this one").hinted("merge");
        Settle = edits("Settle the conflict this way").hinted("choose");
        SearchLibrary = looks("Search the library").hinted("search");
        ChangeFolder = looks("Search another folder").hinted("change");
        SimilarEvents = looks("Show how similar events were scored in the library").hinted("look");
        Reuse = edits("Reuse a scenario or a task branch of this study").hinted("reuse");
        SaveStarter = looks("Save this scenario as a company starter").hinted("save").found_by("template");
    }
    Typing {
        KeepAndGoOn = edits("Keep it and go on to the {}").usually("next prompt, step or cell").key(Key::Enter)
            .hinted("{}");
        AnotherAnswer = edits("In an answer: keep it, and take another to this prompt").key(Key::Ctrl('r'))
            .hinted("another answer");
        RecallNote = edits("In an empty note: correct the last one").key(Key::Up).hinted("last note");
        PreviousPrompt = edits("In an answer: go to the previous prompt").key(Key::Up);
        NextPrompt = edits("In an answer: go to the next prompt").key(Key::Down);
        IndentTitle = edits("In a step's title: indent the step").key(Key::Tab).hinted("indent");
        OutdentTitle = edits("In a step's title: outdent the step").key(Key::BackTab).hinted("outdent");
        EndList = edits("In a step's title: end the list").key(Key::Esc);
        NextCell = edits("In the task table: go to the next column").key(Key::Tab).hinted("next column");
        PreviousCell = edits("In the task table: go to the previous column").key(Key::BackTab);
    }
}
