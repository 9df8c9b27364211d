use surprisal::app::format::cells::GLYPH_WIDTH;
use surprisal::app::geometry::Size;
use surprisal::app::runtime::{Needs, Priority};
use surprisal::app::widgets::zoom::picture::{BoxRole, Branch, Picture, Shape};
use surprisal::app::widgets::zoom::ruler;
use surprisal::app::widgets::zoom::viewport::Viewport;

use crate::support::{open, runtime, settle};

const LAPTOP: Size = Size { width: 900.0, height: 490.0 };

/// Each picture on the way to the complete one.
fn pictures(link: &str, size: Size) -> Vec<Option<Picture>> {
    let (state, mut runtime) = (open(link), runtime());
    let shown =
        |needs: &mut Needs| needs.snapshot().and_then(|it| Some((needs.predictions(&it)?, it)));
    let (predictions, snapshot) = settle(&mut runtime, &state, shown).unwrap();
    let (mut viewport, mut pictures) = (Viewport::default(), Vec::new());
    viewport.show(&snapshot, &predictions);
    loop {
        let (picture, is_complete) = viewport.picture(size);
        pictures.push(picture);
        if is_complete {
            return pictures;
        }
        assert!(runtime.scheduler().run_until(1.0, Priority::Idle));
    }
}

fn picture(link: &str) -> Picture {
    pictures(link, LAPTOP).pop().flatten().unwrap()
}

#[test]
fn a_box_is_undivided_until_its_answer_comes_and_then_does_not_move() {
    let pictures = Vec::from_iter(
        pictures("method=ppm&text=to+be+or+not+to+be+or+no", LAPTOP).into_iter().flatten(),
    );
    let (first, last) = (&pictures[0], &pictures[pictures.len() - 1]);
    assert!(first.shapes.len() < last.shapes.len());
    let place = |shape: &Shape| {
        shape.label.as_ref().map(|it| (shape.left, shape.extent, it.text.clone(), it.y))
    };
    for shape in first.shapes.iter().filter(|shape| shape.label.is_some()) {
        assert!(last.shapes.iter().any(|it| place(it) == place(shape)));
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
    assert!(
        String::from_iter(written.filter_map(|shape| Some(shape.label.as_ref()?.text.as_str())))
            .ends_with("that␣is")
    );
    assert!(picture.shapes.len() < 3000);
}

fn branch(shape: &Shape) -> Option<Branch> {
    if let BoxRole::Possible(branch) = shape.role { Some(branch) } else { None }
}

#[test]
fn hues_go_by_rank_and_are_inherited() {
    let picture = picture("method=static&probabilities=a=1/8,b=5/8,c=2/8&end=length&text=b");
    let mut seen = std::collections::BTreeSet::new();
    for (index, shape) in picture.shapes.iter().enumerate() {
        if let Some(Branch { hue, depth, is_passed: false }) = branch(shape) {
            let string = picture.string_of(index).unwrap().to_vec();
            assert_eq!((hue, depth), (Some([2, 0, 1][string[1] as usize]), string.len() - 2));
            seen.insert((hue, depth));
        }
    }
    assert!(seen.len() > 9);
}

#[test]
fn a_row_of_labels_goes_on_with_the_likeliest_ending() {
    let text = "one+elephant+".repeat(30) + &"one+zebra+".repeat(2) + "one+";
    let picture = picture(&format!("method=markov&order=2&text={text}"));
    let rows = Vec::from_iter(picture.shapes.iter().enumerate().filter_map(|(index, shape)| {
        let string = picture.string_of(index)?.to_vec();
        let labels =
            String::from_iter(string.get(text.len()..)?.iter().map(|&it| it as u8 as char));
        Some(labels + &shape.label.as_ref().filter(|it| !it.ending.is_empty())?.ending)
    }));
    assert!(rows.iter().any(|row| row == "zebra"), "{rows:?}");
}

#[test]
fn a_band_counts_the_symbols_that_are_not_drawn() {
    let picture = picture(
        "method=static&probabilities=a=1/2,b=1/100,c=1/100,d=1/100,e=1/100,f=1/100,g=1/100,h=1/100,i=1/100,j=1/100,k=1/100,l=1/100,m=1/100,n=38/100&end=length&text=a",
    );
    let bands = Vec::from_iter(picture.shapes.iter().filter(|shape| shape.role == BoxRole::Band));
    // The first eight guesses are a, n, and b to g.
    assert_eq!(bands.len(), 1);
    assert_eq!(bands[0].label.as_ref().unwrap().text, "6 unlikely symbols");
    assert!((bands[0].extent.height() / picture.current.unwrap().height() - 0.06).abs() < 1e-9);
}

#[test]
fn no_label_overlaps_another_or_leaves_the_picture() {
    let links = [
        "text=It+is+time+to+",
        "text=",
        "method=ppm&text=café,+кафе,+ca",
        "method=bent-coin&text=bbb",
        "method=uniform&text=x",
    ];
    for size in
        [Size { width: 338.0, height: 280.0 }, LAPTOP, Size { width: 1400.0, height: 820.0 }]
    {
        for link in links {
            let picture = pictures(link, size).pop().flatten().unwrap();
            let areas = Vec::from_iter(picture.shapes.iter().filter_map(|shape| {
                let label = shape.label.as_ref()?;
                let width =
                    label.width + GLYPH_WIDTH * label.size * label.ending.chars().count() as f64;
                Some([
                    shape.left,
                    shape.left + width,
                    label.y - label.size / 2.0,
                    label.y + label.size / 2.0,
                ])
            }));
            assert!(!areas.is_empty());
            for (index, a) in areas.iter().enumerate() {
                assert!(
                    a[0] >= 0.0
                        && a[1] <= picture.right
                        && a[2] >= -0.01
                        && a[3] <= size.height + 0.01,
                    "{link}: {a:?}"
                );
                for b in &areas[..index] {
                    let overlap =
                        (a[1].min(b[1]) - a[0].max(b[0])).min(a[3].min(b[3]) - a[2].max(b[2]));
                    assert!(overlap < 0.01, "{link}: {a:?} and {b:?}");
                }
            }
        }
    }
}
