use surprisal::app::widgets::zoom::ruler;
use surprisal::app::widgets::zoom::viewport::{BoxRole, Picture, Size, Viewport};

use crate::support::snapshot;

fn picture(link: &str) -> Picture {
    let mut viewport = Viewport::default();
    viewport.follow(&snapshot(link));
    viewport.picture(Size { width: 900.0, height: 400.0 }).unwrap()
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
