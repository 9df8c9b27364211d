//! Numbers as they are typed on any keyboard.

use surprisal::compression::image::pbm::read_pbm;
use surprisal::compression::pause::block_on;
use surprisal::compression::text::numbers::{number, plain, whole};
use surprisal::{Spec, trace};

use crate::bad_input::assert_fails;
use crate::support::*;

#[test]
fn each_scripts_digits_are_read() {
    // Full width, Arabic, Persian, Devanagari, Bengali, Tamil, Thai, and the second of five mathematical sets.
    for zero in ['０', '٠', '۰', '०', '০', '௦', '๐', '𝟘'] {
        let digits = String::from_iter((zero..).take(10));
        assert_eq!(plain(&digits), "0123456789", "{digits}");
    }
}

#[test]
fn a_number_is_read_exactly_or_not_at_all() {
    let read = |typed| number(&plain(typed)).map(|it| (it.numerator, it.denominator));
    for (typed, value) in [
        (".50", (50, 100)),
        ("0。5", (5, 10)),
        ("12,5 %", (125, 1000)),
        ("5.00E-04", (500, 1_000_000)),
        ("３・４", (3, 4)),
        ("¾", (3, 4)),
    ] {
        assert_eq!(read(typed), Some(value), "{typed}");
    }
    for typed in ["", ".", "e", "-1", "1/0", "1½", "2²", "10⁻³", "1.2.3", "1e99", "௰", "NaN"]
    {
        assert_eq!(read(typed), None, "{typed}");
    }
    assert_eq!(
        ["\u{202d}2\u{202c}", "1,024", "1\u{a0}024", "4.0", "1,5", "50%"].map(whole),
        [Some(2), Some(1024), Some(1024), Some(4), None, None]
    );
}

#[test]
fn whatever_is_typed_as_a_number_is_answered() {
    check(3000, "[0-9eE.,/%+_ ٣½²-]{0,40}", |typed| {
        let read = number(&plain(&typed));
        assert!(read.is_none_or(|it| it.denominator > 0));
        if let (Some(read), Ok(value)) = (read, typed.parse::<f64>()) {
            assert_near([read.value()], &[value], 1e-18 + value * 1e-15);
        }
    });
}

#[test]
fn parameters_take_the_same_numbers() {
    assert_eq!(spec("lz77&window=１，０２４"), spec("lz77&window=1024"));
    assert!(Spec::new("lz77").unwrap().with("window", "1,5").is_err());
}

#[test]
fn a_pbm_header_may_have_any_of_the_spaces_of_c() {
    let [tabbed, spaced] = ["P1\x0b5\x0b3\x0c101010101011111", "P1 5 3 101010101011111"]
        .map(|it| block_on(read_pbm(it.as_bytes())).unwrap().bytes);
    assert_eq!((&tabbed, &spaced[..]), (&spaced, &[0b1010_1000, 0b0101_0000, 0b1111_1000][..]));
}

#[test]
fn a_trace_of_too_many_steps_is_refused() {
    let text = vec![b'a'; 4 << 20];
    for method in ["mix", "fixed"] {
        assert_fails(
            trace(&text, &spec(method)),
            "a trace has at most 1048576 steps, and this text takes more",
        );
    }
    assert!(trace(&text, &spec("lzw")).unwrap().steps.len() < 4000);
}
