//! The pictures, tables and sentences of run-length coding and move-to-front.

use crate::support::explain;
use surprisal::app::geometry::Size;
use surprisal::app::runtime::Snapshot;
use surprisal::app::views::dictionary::list_diagram::list_diagram;
use surprisal::app::views::dictionary::recency::{ListBefore, Moves};
use surprisal::app::views::dictionary::run_diagram::run_diagram;
use surprisal::app::widgets::diagram::{Diagram, Node, NodeRole};
use surprisal::app::widgets::dictionary::ranks::ranks;
use surprisal::compression::rng::Rng;

use crate::support::{at, run, snapshot};

const ROOMS: [Size; 3] = [
    Size { width: 310.0, height: 110.0 },
    Size { width: 820.0, height: 380.0 },
    Size { width: 1500.0, height: 700.0 },
];

fn list_picture(snapshot: &Snapshot, room: Size) -> Diagram {
    list_diagram(snapshot, &run(ListBefore(snapshot.clone()), &mut Moves::default()), room)
}

/// The labels of the boxes whose keys begin so, from left to right.
fn row(diagram: &Diagram, key: &str) -> String {
    let mut nodes = Vec::from_iter(diagram.nodes.iter().filter(|it| it.key.starts_with(key)));
    nodes.sort_by(|a, b| a.x.total_cmp(&b.x));
    nodes.iter().map(|it| it.label.as_str()).collect()
}

#[test]
fn the_list_is_drawn_before_and_after_the_move() {
    let step = snapshot("method=mtf&alphabet=letters&text=broood&step=2");
    let narrow = list_picture(&step, ROOMS[0]);
    assert_eq!([row(&narrow, "before"), row(&narrow, "after")], ["bacdefgqrs", "rbacdefpqs"]);
    let cells = ranks(&step).row(1).unwrap().cells;
    assert_eq!(cells, ["r", "bacdefghijkl…", "17", "000010010"]);
}

#[test]
fn the_list_follows_any_edits_and_moves_of_the_cursor() {
    let (mut rng, mut text, mut moves) = (Rng::new(1), String::new(), Moves::default());
    for _ in 0..200 {
        text.insert(
            rng.roll() as usize % (text.len() + 1),
            char::from(b'a' + (rng.roll() % 5) as u8),
        );
        let step = 1 + rng.roll() as usize % text.len();
        let snapshot = snapshot(&format!("method=mtf&symbols=abcde&text={text}&step={step}"));
        let list = run(ListBefore(snapshot.clone()), &mut moves);
        assert_eq!(
            snapshot.trace().alphabet().show(&list),
            ranks(&snapshot).row(step - 1).unwrap().cells[1]
        );
    }
}

#[test]
fn the_decoder_is_shown_no_symbol_that_it_has_not_found() {
    let runs = run_diagram(&snapshot("method=rle&text=WWWWBWW&step=1&mode=decode"), ROOMS[1]);
    assert_eq!(String::from_iter(runs.nodes.iter().map(|it| it.label.as_str())), "WWWW4W1B2W");
    let list = list_picture(&snapshot("method=mtf&text=broood&step=2&mode=decode"), ROOMS[1]);
    assert_eq!(row(&list, "text"), "br????");
}

#[test]
fn boxes_stay_apart_and_inside_and_the_current_one_is_in_sight() {
    let text = format!("abbb é{}z~1122{}", "x".repeat(150), "aab".repeat(70));
    for method in ["rle", "mtf", "rle&alphabet=characters", "mtf&alphabet=characters"] {
        for (step, mode) in
            (2..12).chain([130, 148]).flat_map(|it| [(it, "encode"), (it, "decode")])
        {
            let snapshot =
                snapshot(&format!("method={method}&mode={mode}&step={step}&text={text}"));
            for room in ROOMS {
                let draw = if method.starts_with("rle") { run_diagram } else { list_picture };
                assert_tidy(&draw(&snapshot, room));
            }
        }
    }
}

fn assert_tidy(diagram: &Diagram) {
    assert!(diagram.nodes.iter().any(|it| it.role == NodeRole::Current));
    for (index, a) in diagram.nodes.iter().enumerate() {
        assert!(a.x + a.width() / 2.0 <= diagram.width && a.y + a.height() / 2.0 <= diagram.height);
        let is_apart = |b: &Node| {
            2.0 * (a.x - b.x).abs() + 0.01 >= a.width() + b.width()
                || 2.0 * (a.y - b.y).abs() >= a.height() + b.height()
        };
        assert!(diagram.nodes[..index].iter().all(|b| is_apart(b) && a.key != b.key), "{a:?}");
    }
}

#[test]
fn each_step_is_explained_both_ways() {
    for (link, sentence) in [
        (
            "rle&text=WWWWBWW&step=1",
            "“W” comes 4 times in a row, so send that count and the symbol: 13 bits.",
        ),
        (
            "rle&text=WWWWBWW&step=2&mode=decode",
            "9 bits give the count 1 and the symbol “B”, so write it once.",
        ),
        (
            "mtf&symbols=ab&text=bb&step=2",
            "“b” is at the front of the list already, so send rank 0: 1 bit.",
        ),
        (
            "mtf&symbols=ab&text=bb&step=1&mode=decode",
            "Rank 1, read from 3 bits, is “b” in the list. It moves to the front.",
        ),
    ] {
        let found = at(&snapshot(&format!("method={link}")), explain);
        assert_eq!(found.replace(['\u{2066}', '\u{2069}'], ""), sentence);
    }
}
