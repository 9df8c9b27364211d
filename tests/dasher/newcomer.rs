//! A simulated newcomer. It knows the alphabet, and of the picture only the labels that are drawn.

use std::collections::VecDeque;

use surprisal::app::geometry::Pointer;
use surprisal::app::views::dasher::input::Input;
use surprisal::app::views::dasher::labels::{Label, LabelRole};
use surprisal::app::views::dasher::language::Language;
use surprisal::app::views::dasher::screen::Screen;
use surprisal::app::views::dasher::settings::DasherSetting;
use surprisal::compression::text::primer::english;
use surprisal::compression::text::visible;

use crate::simulated::Simulated;
use crate::support::*;

/// In bits a second.
const SPEED: f64 = 2.0;

/// It looks every so many seconds, and acts on what it saw one look before.
const LOOK: f64 = 0.2;

/// The label that reads as the character, or as a range that holds it.
pub fn label_for<'a>(wanted: char, labels: &'a [Label], alphabet: &str) -> Option<&'a Label> {
    let place = |shown: char| alphabet.chars().position(|it| visible(it) == shown).unwrap();
    let own = place(visible(wanted));
    let holds = |label: &&Label| match Vec::from_iter(label.text.chars())[..] {
        [first, '–', last] => (place(first)..=place(last)).contains(&own),
        ref listed => listed.contains(&visible(wanted)),
    };
    // "…!?,." also stands for the marks before those, as far as the label above it.
    let is_among_marks = |label: &&Label| {
        label
            .text
            .strip_prefix('…')
            .and_then(|it| it.chars().next())
            .is_some_and(|first| wanted.is_ascii_punctuation() && own < place(first))
    };
    labels.iter().find(holds).or_else(|| labels.iter().find(is_among_marks))
}

fn where_to_point(target: &str, screen: Screen, harness: &mut Harness) -> Pointer {
    let alphabet = String::from_iter(harness.dasher.writer.characters().iter());
    let mut labels = harness.boxes(screen).labels;
    let height = |label: &Label| label.place.middle()[1] / screen.height - 0.5;
    let same = harness.text().chars().zip(target.chars()).take_while(|(a, b)| a == b).count();
    let (wrong, wanted) =
        (Vec::from_iter(harness.text().chars().skip(same)), target.chars().nth(same));
    let Some(wanted) = wanted else { return Pointer { x: 1.0, y: 0.0 } };
    if wrong.is_empty() {
        labels.retain(|it| it.role == LabelRole::Next);
        let y = height(
            label_for(wanted, &labels, &alphabet)
                .unwrap_or_else(|| panic!("no label for {wanted:?} after {:?}", harness.text())),
        );
        return Pointer { x: 0.15 + 1.6 * y * y, y };
    }
    let side = if alphabet.find(wanted) < alphabet.find(wrong[0]) { -1.0 } else { 1.0 };
    labels
        .retain(|it| it.role == LabelRole::Instead && height(it) * side > 0.0 && wrong.len() == 1);
    labels.sort_by(|a, b| height(a).abs().total_cmp(&height(b).abs()));
    label_for(wanted, &labels, &alphabet)
        .map_or(Pointer { x: 0.9, y: 0.2 * side }, |it| Pointer { x: 0.4, y: height(it) })
}

/// Words a minute.
fn write(language: Language, screen: Screen, harness: &mut Harness) -> f64 {
    let (start, mut hand) = (harness.now, Simulated::default());
    for sentence in language.sentences().take(3) {
        harness.type_in("");
        harness.point(Pointer::AT_REST);
        harness.input(Input::Click);
        let mut seen = VecDeque::from([Pointer::AT_REST]);
        while harness.text() != sentence {
            assert!(harness.now - start < 600_000.0, "stuck at {:?}", harness.text());
            seen.push_back(where_to_point(sentence, screen, harness));
            let Pointer { x, y } = seen.pop_front().unwrap();
            harness.point(Pointer { x: x + 0.02 * hand.noise(), y: y + 0.02 * hand.noise() });
            for _ in 0..10 {
                if harness.text() != sentence {
                    harness.frame(100.0 * LOOK);
                }
            }
        }
    }
    let words = language.sentences().take(3).flat_map(str::chars).count() as f64 / 5.0;
    words / ((harness.now - start) / 60_000.0)
}

#[test]
fn a_newcomer_always_finds_a_label_for_the_next_character() {
    for (tag, primer) in [
        ("en", english().unwrap()),
        ("de", include_str!("../../www/languages/de.txt")),
        ("ru", include_str!("../../www/languages/ru.txt")),
    ] {
        let mut harness = Harness::small(None, &FakeStore::default());
        harness.set(DasherSetting::Language, tag);
        harness.set(DasherSetting::Speed, SPEED);
        harness.dasher.supply_primer(Some(primer));
        harness.learn();
        for (window, screen) in
            [(390, Screen { width: 360.0, height: 540.0, ..LAPTOP }), (1280, LAPTOP)]
        {
            let pace = write(Language::tagged(tag).unwrap(), screen, &mut harness);
            println!("{tag}, {window} px: {pace:.1} words a minute");
            assert!(pace > 3.0);
        }
    }
}
