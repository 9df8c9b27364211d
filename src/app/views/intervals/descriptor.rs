//! Arithmetic coding in full: its table, the textbook's bars, samples, and several messages.

use crate::app::format::words::{cost, counted, decimal};
use crate::app::runtime::Snapshot;
use crate::app::state::{Action, Cursor, Descriptor, Example, Inputs, View};
use crate::compression::method::{Family, Kind, Parameter};
use crate::compression::text::{Symbol, common_prefix};

pub const DESCRIPTOR: Descriptor = Descriptor {
    title: "Intervals",
    family: Family::Arithmetic,
    shows: |method| method.family == Family::Arithmetic,
    frame: |_| Inputs::Steps,
    settings: &[
        Parameter::new(
            "picture",
            "Picture",
            Kind::Choice(&["boxes", "bars"]),
            "boxes",
            "Boxes within boxes, or a bar for each symbol",
        ),
        Parameter::new(
            "panel",
            "Panel",
            Kind::Choice(&["steps", "samples", "messages"]),
            "steps",
            "What stands beside the picture",
        ),
        Parameter::new(
            "seed",
            "Seed",
            Kind::Integer { min: 0, max: u32::MAX },
            "1",
            "Chooses the random bits that give the samples",
        ),
    ],
    examples: &[
        Example::new("The bent coin: bbba", View::Intervals, "method=bent-coin&step=5", || {
            "bbba".into()
        }),
        Example::new(
            "Homework: given probabilities",
            View::Intervals,
            "method=static&probabilities=a=1/2, b=1/4, c=1/4&picture=bars",
            || "bac".into(),
        ),
        Example::new(
            "Bits left pending",
            View::Intervals,
            "method=uniform&symbols=abc&end=length&step=5",
            || "bbbbbc".into(),
        ),
        Example::new(
            "Samples of English",
            View::Intervals,
            "method=blend&primer=english&end=length&panel=samples",
            String::new,
        ),
        Example::new("Several messages", View::Intervals, "method=ppm&panel=messages", || {
            "meet me at the station\nmeet me at six\nthe station at six, then\nsee you at the station".into()
        }),
    ],
};

/// What the binary intervals say at the cursor.
pub fn reading_of_the_ruler(snapshot: &Snapshot) -> String {
    let has_code = snapshot.steps > 0;
    match snapshot.pending_bits() {
        _ if snapshot.is_decoding && has_code => {
            "The bits read so far name the solid binary interval, which lies inside the box.".into()
        }
        _ if snapshot.is_finished() && has_code => {
            "The code is the solid one: the shortest binary interval inside the last box.".into()
        }
        0 => "On the right, each column halves the last. A bit is sent once the box lies in one half.".into(),
        pending => format!("The box lies tight across the line between 0 and 1, so {} pending.", counted(pending, "bit") + if pending == 1 { " is" } else { " are" }),
    }
}

/// The information content so far, against the length of the code.
pub fn balance(snapshot: &Snapshot) -> String {
    let information = snapshot.information();
    let probability = match information {
        ..16.0 => format!("P = {}, so ", decimal((-information).exp2())),
        _ => String::new(),
    };
    let tables = snapshot.trace().table_bits().min(snapshot.bits());
    let code = counted(snapshot.bits() - tables, "bit");
    let code = match (snapshot.is_decoding, snapshot.is_finished()) {
        (true, _) => format!("{code} read"),
        (_, true) => format!("the code has {code}"),
        _ => format!("{code} sent so far"),
    };
    let tables = if tables > 0 {
        format!(", after a table of {}", counted(tables, "bit"))
    } else {
        String::new()
    };
    let information =
        if information < 1000.0 { format!("{information:.3} bits") } else { cost(information) };
    format!("{probability}{information} of information; {code}{tables}.")
}

/// What choosing the box of `string` does. `None` if the string ends inside a character.
pub fn action_for_box(snapshot: &Snapshot, string: &[Symbol]) -> Option<Action> {
    let trace = snapshot.trace();
    let (string, is_ended) = match string.split_last() {
        Some((&last, text)) if Some(last) == trace.alphabet().end_mark() => (text, true),
        _ => (string, false),
    };
    let shared = common_prefix(string, trace.symbols());
    let kept = trace.reading.offset_after(shared);
    if shared == string.len() && !is_ended {
        return Some(Action::Move(Cursor::Offset(kept)));
    }
    let bytes =
        [&trace.reading.bytes()[..kept], &trace.alphabet().write(&string[shared..])].concat();
    let cursor = if is_ended {
        Cursor::Step(string.len() + 1 + usize::from(trace.table_bits() > 0))
    } else {
        Cursor::End
    };
    Some(Action::Write { text: String::from_utf8(bytes).ok()?.into(), cursor })
}
