//! Past a limit, a live encoder or decoder goes on working but keeps no more steps.

use surprisal::compression::method::{Decoding, MOST_STEPS, Status};
use surprisal::encode;

use crate::incremental::encoded;
use crate::support::*;

#[test]
fn a_very_long_text_is_coded_whole_with_its_first_steps_kept() {
    let (spec, text) = (spec("laplace&symbols=ab"), "aab".repeat(MOST_STEPS / 3 + 100));
    let mut encoding = encoded(&spec, &text);
    let mut decoding = Decoding::new(spec.clone());
    decoding.set_code(encoding.trace.borrow().bits.clone(), None, usize::MAX);
    while !decoding.work(1000) {}
    for trace in [encoding.trace.borrow(), decoding.trace.borrow()] {
        assert_eq!((&trace.status, trace.steps.len()), (&Status::Done, MOST_STEPS));
        assert!(trace.is_abridged() && trace.reading.bytes() == text.as_bytes());
    }

    for edited in [&text[..], &text[..text.len() - 1], "abba"] {
        encoding.set_text(edited.into());
        while !encoding.work(1000) {}
        let trace = encoding.trace.borrow();
        assert!(trace.bits.bytes() == encode(edited.as_bytes(), &spec).unwrap().bytes);
        assert_eq!(trace.is_abridged(), edited != "abba");
    }
}
