//! Images in the page: where they come from, and what is drawn and said of them.

use surprisal::app::runtime::Published;
use surprisal::app::runtime::image::altered::PageImage;
use surprisal::app::state::snippets::Snippets;
use surprisal::app::state::{Action, State};
use surprisal::app::views::contexts::image::account::{NeighbourRole, account, neighbours};
use surprisal::app::views::contexts::image::needs::{ImageAtCursor, data};
use surprisal::app::views::contexts::image::pixel_map::PixelOutcome;
use surprisal::app::views::list::VIEWS;
use surprisal::app::views::summary::Summary;
use surprisal::{Spec, encode};

use crate::support::{needed, open, opening, runtime, settle, snapshot_of};

const FACE: &str = "P1 8 8 00111100 01000010 10100101 10000001 10100101 10011001 01000010 00111100";

fn face(more: &str) -> State {
    open(&format!("view=contexts&method=jbig&text={FACE}&{more}"))
}

fn image(state: &State) -> Published<PageImage> {
    needed(state, |needs| needs.image())
}

fn picture(state: &State) -> ImageAtCursor {
    needed(state, |needs| data(needs).picture.flatten())
}

fn summary(state: &State) -> Summary {
    settle(&mut runtime(), state, Summary::of)
}

fn with_file(link: &str, name: &str, bytes: Vec<u8>) -> State {
    let mut state = open(link);
    state.apply(opening(name, &bytes, false));
    state
}

#[test]
fn the_typed_face_gives_the_worked_file() {
    let code = snapshot_of(&face("")).trace().bits.to_bits();
    assert_eq!(
        code.bytes()[20..],
        [0x99, 0xc6, 0xa0, 0xbe, 0x80, 0x7f, 0x1c, 0x27, 0x50, 0xff, 0x02]
    );
    assert_eq!(
        summary(&face("")).sizes().map(|(plain, coded)| (plain, coded.total())),
        Some((Some(64), 248))
    );
}

#[test]
fn the_costs_of_a_rows_pixels_add_up_to_its_step() {
    for method in ["jbig", "z-coder"] {
        let state = face(&format!("method={method}"));
        let (map, snapshot) = (picture(&state).map, snapshot_of(&state));
        for (row, step) in map.records.chunks(8).zip(snapshot.trace().body()) {
            let outcomes = row.iter().map(|&it| PixelOutcome::of(it, map.coder));
            let bits: f64 = outcomes.clone().map(|it| -f64::from(it.probability).log2()).sum();
            assert!((bits - step.cost()).abs() < 1e-5);
            assert_eq!(outcomes.filter(|it| it.doublings > 0).count() as u32, step.token()[1]);
        }
    }
}

#[test]
fn a_pixel_is_explained_with_its_template() {
    let first = account(&picture(&face("step=2&pixel=1")).map, [0, 0]).unwrap();
    assert_eq!(
        first.state,
        "Context 0000000000 is in state 0. It expects white, and leaves black Δ = 0.352 of an interval 1 wide."
    );
    assert_eq!(first.equation, "It is white: p = 0.648, so 0.63 bits.");

    let third_row = picture(&face("step=4&pixel=3"));
    assert_eq!(third_row.focus, Some([2, 2]));
    let template = neighbours(&third_row.map, [2, 2], false)
        .into_iter()
        .filter(|it| it.1 == NeighbourRole::InTemplate);
    assert_eq!(
        String::from_iter(template.map(|it| if it.2 { '1' } else { '0' })),
        ["011", "01000", "10"].concat()
    );
}

#[test]
fn a_decoder_paints_nothing_past_the_cursor() {
    let shown = picture(&face("step=4&pixel=3&mode=decode"));
    let colours = shown.whole.colours(shown.last, true);
    let (known, unknown) = colours.split_at(4 * (2 * 8 + 3));
    assert!(
        unknown.chunks(4).all(|it| it == &unknown[..4])
            && known.chunks(4).all(|it| it != &unknown[..4])
    );
}

#[test]
fn a_drawing_follows_its_points_and_outlasts_another_view() {
    let blank = format!("view=contexts&method=jbig&text=P1 8 8 {}", "0".repeat(64));
    let mut state = open(&format!("{blank}&strokes=1.1-5.1_99.99"));
    assert_eq!(image(&state).raster.bytes, [0xfe, 0xfe, 0xfe, 0, 0, 0, 3, 3]);
    let contexts = state.view;
    [VIEWS[0], contexts].into_iter().for_each(|view| state.apply(Action::Show(view)));
    assert!(surprisal::app::state::link::write(&state, None).contains("strokes=1.1-5.1_99.99"));
    assert!(summary(&open(&format!("{blank}&strokes=1.x"))).problem.unwrap().contains("“strokes”"));
}

#[test]
fn noise_flips_its_share_of_the_pixels() {
    let file = [&b"P4 800 500\n"[..], &[0; 50_000]].concat();
    let mut state = with_file("view=contexts", "blank.pbm", file);
    state.apply(Action::set(surprisal::app::state::settings::NOISE, 2.0));
    let flipped: u32 = image(&state).raster.bytes.iter().map(|it| it.count_ones()).sum();
    assert!((7700..8300).contains(&flipped), "{flipped}");
}

#[test]
fn a_damaged_file_shows_the_rows_before_the_damage() {
    let raster = Vec::from_iter((0..4000_u32).map(|it| (it * it / 7) as u8));
    let file =
        encode(&raster, &Spec::new("jbig").unwrap().with("width", 160).unwrap()).unwrap().bytes;
    let state = with_file("view=contexts", "cut.jbg", file[..file.len() / 2].to_vec());
    let shown = image(&state);
    assert!(
        state.shows_image()
            && (80..120).contains(&shown.raster.height)
            && raster.starts_with(&shown.raster.bytes)
    );
    assert!(summary(&state).problem.unwrap().contains("the file ends at row"));
}

#[test]
fn what_cannot_be_shown_is_named() {
    let huge =
        [&[0, 0, 1, 0, 0, 0, 0x20, 0, 0, 0, 0x20, 0, 0, 0, 0, 8, 0, 0, 0, 0][..], &[0xff, 2]]
            .concat();
    for (name, bytes, cause) in [
        ("a.jbg", huge, "8,192 × 8,192"),
        ("a.pbm", b"P4 9".to_vec(), "height is missing"),
        ("a.exe", vec![7; 9], "give a width"),
    ] {
        let summary = summary(&with_file("view=contexts&method=jbig", name, bytes));
        assert!(summary.problem.unwrap().contains(cause), "{name}");
        assert_eq!(summary.sentence.unwrap(), "There is no image to code.");
    }
    assert_eq!(
        image(&with_file("view=contexts&method=jbig&width=24", "a.raw", vec![7; 9])).raster.height,
        3
    );
}

#[test]
fn a_flipped_bit_is_traced_to_its_row() {
    assert!(
        summary(&face("flip=161"))
            .decoded
            .unwrap()
            .message
            .starts_with("It first goes wrong in row 1.")
    );
}

#[test]
fn an_element_gets_the_width_by_another_name() {
    let element = Snippets::new("https://example.org/", &face("width=300"), 560, None).element;
    assert!(element.contains(r#" columns="300""#) && !element.contains(" width="));
    assert_eq!(face("columns=300").leading_spec(), face("width=300").leading_spec());
}
