//! From bytes and console events to keys, and what the environment says of the terminal.

use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use crate::tui::terminal::{Decoder, Input, Key, Key::*, Look, keys};

fn typed(keys: &[Key]) -> Vec<Input> {
    keys.iter().copied().map(Input::Key).collect()
}

/// An empty chunk stands for a silence that outlasts the decoder's patience.
fn decode<'a>(chunks: impl IntoIterator<Item = &'a [u8]>) -> Vec<Input> {
    let mut decoder = Decoder::default();
    chunks
        .into_iter()
        .flat_map(|chunk| {
            if chunk.is_empty() {
                decoder.expire()
            } else {
                decoder.feed(chunk)
            }
        })
        .collect()
}

#[test]
fn every_terminals_keys_are_read_whole_or_byte_by_byte() {
    let cases: [(&[u8], &[Key]); 21] = [
        (b"\x1b[A\x1bOB\x1b[C\x1bOD", &[Up, Down, Right, Left]),
        (b"\x1b[H\x1bOH\x1b[1~\x1b[7~", &[Home; 4]),
        (b"\x1b[F\x1bOF\x1b[4~\x1b[8~", &[End; 4]),
        (
            b"\x1b[5~\x1b[6~\x1b[3~\x1b[Z",
            &[PageUp, PageDown, Delete, BackTab],
        ),
        (b"\x1b[1;5D\x1b[1;3C\x1b[1;2D", &[WordLeft, WordRight, Left]),
        (b"\x1bOP\x1b[11~\x1b[[A", &[F(1); 3]),
        (b"\x1b[15~\x1b[17~\x1b[24~", &[F(5), F(6), F(12)]),
        (b"\x08\x7f", &[Backspace; 2]),
        (b"\r\n\r\n\n", &[Enter, Enter, Ctrl('j')]),
        (b"\x0e\x1a\t\0", &[Ctrl('n'), Ctrl('z'), Tab]),
        (b"\x1bj", &[Esc, Char('j')]),
        (b"\x1b\x1b[A", &[Esc, Up]),
        (
            b"\x1b]3\r\x1bOI\x1bPu",
            &[
                Esc,
                Char(']'),
                Char('3'),
                Enter,
                Esc,
                Char('O'),
                Char('I'),
                Esc,
                Char('P'),
                Char('u'),
            ],
        ),
        (b"\x1bb\x1b\x1b[D\x1b[1;3D\x1b[1;9D", &[WordLeft; 4]),
        (b"\x1bf\x1b\x1b[C\x1b[1;5C", &[WordRight; 3]),
        (b"\x1b\x7f\x1b\x08", &[WordBackspace; 2]),
        (
            b"\x1b[1;4A\x1b[1;6B\x1b[1;4D\x1b[1;4C\x1b[1;2A",
            &[DragUp, DragDown, DragLeft, DragRight, Up],
        ),
        (b"\x1b[?62;1c\x1b[2~x", &[Char('x')]),
        ("æ漢🛢".as_bytes(), &[Char('æ'), Char('漢'), Char('🛢')]),
        (
            b"\xe6\xf8\xe5 ",
            &[Char('æ'), Char('ø'), Char('å'), Char(' ')],
        ),
        ("\u{9b}x".as_bytes(), &[Char('x')]),
    ];
    for (bytes, keys) in cases {
        assert_eq!(decode([bytes]), typed(keys), "{bytes:?}");
        assert_eq!(decode(bytes.chunks(1)), typed(keys), "{bytes:?}");
    }
}

#[test]
fn a_sequence_that_is_not_known_is_dropped_whole() {
    let unknown: [(&str, &[u8]); 10] = [
        ("rxvt's arrows", b"\x1b[a\x1b[d\x1bOa\x1bOd\x1b[2$\x1b[7@"),
        ("the keypad", b"\x1bOp\x1bOs\x1bOy\x1bOk\x1bOX\x1b[E\x1b[G"),
        ("focus", b"\x1b[I\x1b[O"),
        (
            "the mouse",
            b"\x1b[M d3\x1b[M#\xe4q\x1b[<2;12;7M\x1b[<0;12;7m\x1b[32;12;7M",
        ),
        ("the cursor's place", b"\x1b[12;40R\x1b[1;1R"),
        (
            "attributes",
            b"\x1b[?64;1;2;6;9;15;16;17;18;21;22;28;29c\x1b[>41;379;0c\x1b[0n",
        ),
        ("a mode", b"\x1b[?2004;1$y\x1b[4;2$y"),
        (
            "colours",
            b"\x1b]11;rgb:0d0d/1111/1717\x07\x1b]10;rgb:ff/ff/ff\x1b\\",
        ),
        (
            "a version",
            b"\x1bP>|XTerm(379)\x1b\\\x1bP1$r0m\x1b\\\x1b_Gi=1;OK\x1b\\",
        ),
        ("newer keyboards", b"\x1b[100;5u\x1b[27;5;13~\x1b[57399u"),
    ];
    for (name, bytes) in unknown {
        let between = [b"a", bytes, b"z"].concat();
        for length in [1, 2, between.len()] {
            assert_eq!(
                decode(between.chunks(length)),
                typed(&[Char('a'), Char('z')]),
                "{name}"
            );
        }
    }
    assert_eq!(
        decode([b"\x1b]11;rgb:0d".as_slice(), b"", b"z"]),
        typed(&[Char('z')])
    );
}

#[test]
fn a_word_typed_after_esc_and_a_pause_keeps_its_letters() {
    for word in ["fire", "before", "Operator", "OFF", "P1", "[laughs]"] {
        let letters: Vec<Key> = [Esc].into_iter().chain(word.chars().map(Char)).collect();
        assert_eq!(
            decode([b"\x1b".as_slice(), b"", word.as_bytes()]),
            typed(&letters)
        );
    }
}

#[test]
fn shift_tab_is_read_from_the_linux_console() {
    assert_eq!(
        Decoder::for_terminal("linux").feed(b"a\x1b\t"),
        typed(&[Char('a'), BackTab])
    );
    assert_eq!(
        Decoder::for_terminal("screen").feed(b"\x1b\t"),
        typed(&[BackTab])
    );
    assert_eq!(
        Decoder::for_terminal("xterm").feed(b"a\x1b\t"),
        typed(&[Char('a'), Esc, Tab])
    );
}

#[test]
fn the_late_tail_of_a_key_is_never_text_and_makes_the_decoder_wait_longer() {
    let mut decoder = Decoder::default();
    assert_eq!((decoder.patience(), decoder.feed(b"\x1b")), (None, vec![]));
    assert_eq!(decoder.patience(), Some(Duration::from_millis(100)));
    assert_eq!(decoder.expire(), typed(&[Esc]));
    assert_eq!(
        [decoder.feed(b"["), decoder.feed(b"A\x1b")].concat(),
        typed(&[Up])
    );
    assert_eq!(decoder.patience(), Some(Duration::from_millis(400)));
}

#[test]
fn a_bracket_typed_after_esc_stays_a_bracket() {
    assert_eq!(
        decode([b"\x1b".as_slice(), b"", b"[", b""]),
        typed(&[Esc, Char('[')])
    );
    assert_eq!(
        decode([b"\x1b".as_slice(), b"", b"", b"[A"]),
        typed(&[Esc, Char('['), Char('A')])
    );
}

#[test]
fn a_paste_is_one_clean_text_however_it_is_cut() {
    let bytes = "\x1b[200~a\r\nb\rc\u{b}\td\x1b\x07a\u{30a}\x1b[201~q".as_bytes();
    for length in 1..bytes.len() {
        assert_eq!(
            decode(bytes.chunks(length)),
            [Input::Paste("a\nb\nc\n\tdå".into()), Input::Key(Char('q'))]
        );
    }
    let large = "line of a transcript\n".repeat(50_000);
    let bytes = format!("\x1b[200~{large}\x1b[201~");
    assert_eq!(decode(bytes.as_bytes().chunks(4096)), [Input::Paste(large)]);
}

#[test]
fn a_paste_whose_end_is_lost_is_kept() {
    let kept = Input::Paste("half".into());
    assert_eq!(
        decode([b"\x1b[200~half".as_slice(), b"\x03"]),
        [kept.clone(), Input::Key(Ctrl('c'))]
    );
    assert_eq!(decode([b"\x1b[200~half".as_slice(), b""]), [kept]);
}

#[test]
fn console_events_become_the_same_keys() {
    let press = |c, modifiers| keys::from_event(KeyEvent::new(KeyCode::Char(c), modifiers));
    for c in "@{[\\€".chars() {
        assert_eq!(
            press(c, KeyModifiers::CONTROL | KeyModifiers::ALT),
            [Char(c)]
        );
    }
    assert_eq!(press('j', KeyModifiers::ALT), [Esc, Char('j')]);
    assert_eq!(press('f', KeyModifiers::ALT), [WordRight]);
    assert_eq!(
        keys::from_event(KeyEvent::new(KeyCode::Left, KeyModifiers::ALT)),
        [WordLeft]
    );
    assert_eq!(
        keys::from_event(KeyEvent::new(KeyCode::Backspace, KeyModifiers::CONTROL)),
        [WordBackspace]
    );
    assert_eq!(press('h', KeyModifiers::CONTROL), [Backspace]);
    assert_eq!(
        press('N', KeyModifiers::CONTROL | KeyModifiers::SHIFT),
        [Ctrl('n')]
    );
    let release =
        KeyEvent::new_with_kind(KeyCode::Enter, KeyModifiers::NONE, KeyEventKind::Release);
    assert_eq!(keys::from_event(release), []);
}

#[test]
fn a_burst_is_a_paste_unless_it_is_short_held_or_has_commands() {
    let burst = |bytes: &[u8]| keys::burst_as_paste(decode([bytes]), 4);
    assert_eq!(
        burst(b"one\r\ttwo\r"),
        [Input::Paste("one\n\ttwo\n".into())]
    );
    assert_eq!(
        burst(b"a note\r"),
        [Input::Paste("a note".into()), Input::Key(Enter)]
    );
    for keys in [b"abc".as_slice(), b"jjjjjj", b"\x0ea note\r"] {
        assert_eq!(burst(keys), decode([keys]));
    }
}

#[test]
fn the_look_follows_the_environment() {
    for (variables, colour, ascii) in [
        ("", true, false),
        ("TERM=tmux-256color LANG=nb_NO.utf8 NO_COLOR=", true, false),
        ("NO_COLOR=1", false, false),
        ("TERM=linux", true, true),
        ("TERM=vt100", false, true),
        ("TERM=dumb", false, true),
        ("LANG=en_GB.UTF-8 LC_ALL=C", true, true),
        ("LANG=nb_NO.ISO-8859-1", true, true),
    ] {
        let variable = |name: &str| {
            variables
                .split(' ')
                .find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.to_owned()))
        };
        assert_eq!(
            Look::from_variables(false, variable),
            Look { colour, ascii },
            "{variables}"
        );
        assert!(Look::from_variables(true, variable).ascii);
    }
}
