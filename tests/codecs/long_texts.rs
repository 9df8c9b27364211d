//! Past a limit, a live encoder or decoder goes on working but keeps no more steps.

use surprisal::compression::method::{Encoding, MOST_STEPS, Status};
use surprisal::encode;

use crate::support::*;

#[test]
fn a_very_long_text_is_coded_whole_with_its_first_steps_kept() {
    let (spec, text) = (spec("laplace&symbols=ab"), "aab".repeat(MOST_STEPS / 3 + 100));
    let mut encoding = Encoding::new(spec.clone());
    let sent = follow(&mut encoding, &text);
    for trace in [decoded_trace(&spec, &sent.bits.to_bits(), None, usize::MAX), sent] {
        assert_eq!((&trace.status, trace.steps.len()), (&Status::Done, MOST_STEPS));
        assert!(trace.is_abridged() && trace.reading.text().to_vec() == text.as_bytes());
    }

    for edited in [&text[..], &text[..text.len() - 1], "abba"] {
        let trace = follow(&mut encoding, edited);
        assert!(trace.bits.to_bits().bytes() == encode(edited.as_bytes(), &spec).unwrap().bytes);
        assert_eq!(trace.is_abridged(), edited != "abba");
    }
}
