use surprisal::app::geometry::Size;
use surprisal::app::runtime::{Needs, Priority};
use surprisal::app::widgets::zoom::picture::{BoxRole, Picture};
use surprisal::app::widgets::zoom::ruler;
use surprisal::app::widgets::zoom::viewport::Viewport;

use crate::support::{open, runtime, settle};

/// Each picture on the way to the complete one.
fn pictures(link: &str) -> Vec<Option<Picture>> {
    let (state, mut runtime) = (open(link), runtime());
    let shown =
        |needs: &mut Needs| needs.snapshot().and_then(|it| Some((needs.predictions(&it)?, it)));
    let (predictions, snapshot) = settle(&mut runtime, &state, shown).unwrap();
    let (mut viewport, mut pictures) = (Viewport::default(), Vec::new());
    viewport.show(&snapshot, &predictions);
    loop {
        let (picture, is_complete) = viewport.picture(Size { width: 900.0, height: 400.0 });
        pictures.push(picture);
        if is_complete {
            return pictures;
        }
        assert!(runtime.scheduler().run_until(1.0, Priority::Idle));
    }
}

fn picture(link: &str) -> Picture {
    pictures(link).pop().flatten().unwrap()
}

#[test]
fn a_box_is_undivided_until_its_answer_comes_and_then_does_not_move() {
    let pictures =
        Vec::from_iter(pictures("method=ppm&text=to+be+or+not+to+be+or+no").into_iter().flatten());
    let (first, last) = (&pictures[0], &pictures[pictures.len() - 1]);
    assert!(first.shapes.len() < last.shapes.len());
    for shape in first.shapes.iter().filter(|shape| !shape.label.is_empty()) {
        assert!(
            last.shapes
                .iter()
                .any(|it| (it.left, it.extent, &it.label)
                    == (shape.left, shape.extent, &shape.label))
        );
    }
}

#[test]
fn the_ruler_puts_the_bent_coins_code_where_exact_arithmetic_does() {
    let picture = picture("method=bent-coin&text=bbba&step=5");
    let interval = picture.current.unwrap();
    let code =
        picture.ruler.iter().find(|cell| cell.role == ruler::RulerRole::Code).unwrap().extent;
    let number = |y: f64| 0.618779 + (y - interval.top) / interval.height() * (0.622694 - 0.618779);
    // 100111101 is 317/512.
    assert!((number(code.top) - 317.0 / 512.0).abs() < 2e-6);
    assert!((number(code.bottom) - 318.0 / 512.0).abs() < 2e-6);
}

#[test]
fn the_text_reads_across_at_any_depth() {
    let text = "to+be+or+not+to+be,+".repeat(500) + "that+is";
    let picture = picture(&format!("method=ppm&text={text}"));
    let written =
        picture.shapes.iter().filter(|shape| matches!(shape.role, BoxRole::Written { .. }));
    assert!(String::from_iter(written.map(|shape| shape.label.as_str())).ends_with("␣that␣is"));
    assert!(picture.shapes.len() < 3000);
}
