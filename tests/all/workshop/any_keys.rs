//! Whatever is pressed, the session still loads, and undoing it all restores the start.

use hra_workshop::{
    store,
    tui::{
        app::Layer,
        page::Destination,
        terminal::{Input, Key},
    },
};

use super::rig::{Rig, parse_keys};

const KEYS: &str = "aaadddsrfgmMtpxwenyuvocbiJK[]>-+  11223345670ABW#@/,.é日<lt><Enter><Enter><Enter><Enter><Enter><Enter><Esc><Esc><Esc><Down><Down>\
    <Down><Down><Up><Tab><BackTab><Left><Right><Backspace><Home><End><C-n><C-z><C-y><C-o><C-f><C-p><C-x><C-g><C-v><C-d><C-r><Delete><DragUp><DragRight>:=?zlhkNY<Enter><Enter><Enter><Enter><Enter><Enter>";

fn stress(seed: u64, mut rig: Rig) {
    let start = rig.app.session().clone();
    let keys = parse_keys(KEYS);
    let mut random = fastrand::Rng::with_seed(seed);
    let mut places = Vec::new();
    rig.app.each_page(|_, place, _| places.push(place.clone()));
    for count in 0..400 {
        if count % 25 == 0 {
            rig.app.close_layers();
            rig.app
                .jump(places[random.usize(..places.len())].clone(), "");
        }
        // A file name would be written or read for real.
        let names_a_file = matches!(rig.app.layers.last(), Some(Layer::Draft(draft)) if matches!(draft.field.destination, Destination::Command(_)));
        rig.input(Input::Key(if names_a_file {
            Key::Esc
        } else {
            keys[random.usize(..keys.len())]
        }));
        if count % 10 == 0 {
            rig.wait(0.7).screen();
        }
        if count % 50 == 49 {
            let mut saved = rig.app.snapshot();
            let text = store::to_yaml(&saved);
            // A step number typed before the step existed becomes a link on reading.
            saved
                .scenarios
                .iter_mut()
                .for_each(hra_workshop::model::mentions::link_typed_numbers);
            let loaded = store::parse(text.as_bytes(), "saved.yaml");
            assert_eq!(
                store::to_yaml(&loaded.unwrap_or_else(|error| panic!("seed {seed}: {error}"))),
                store::to_yaml(&saved),
                "seed {seed}"
            );
        }
    }
    for _ in 0..1000 {
        rig.app.undo();
    }
    assert!(
        *rig.app.session() == start,
        "seed {seed}: undoing everything did not restore the start"
    );
}

#[test]
fn on_an_empty_and_on_a_full_session() {
    let seeds = std::env::var("HRA_SEEDS").map_or(12, |count| count.parse().unwrap());
    for seed in 0..seeds {
        stress(seed, Rig::blank());
        stress(seed, Rig::instant(store::starters::example()));
        stress(
            seed,
            Rig::of(store::load("tests/data/format-1.yaml".as_ref()).unwrap()),
        );
    }
}
