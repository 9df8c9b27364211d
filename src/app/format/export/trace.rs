//! A trace as JSON, in the shape that the JavaScript API's `trace` returns.

use std::iter::once;
use std::rc::Rc;

use super::file::Pieces;
use crate::compression::method::Trace;

/// One step a line. It holds only numbers and bits, so nothing needs escaping.
pub fn trace_json(trace: Rc<Trace>) -> Pieces {
    let steps = (0..).map_while(move |index| {
        let step = trace.steps.get(index)?;
        Some(format!(
            "{}\n  {{\"start\": {}, \"end\": {}, \"cost\": {}, \"bits\": \"{}\", \"token\": {:?}}}",
            if index == 0 { "" } else { "," },
            step.symbols.start,
            step.symbols.end,
            step.cost(),
            trace.bits.show(step.bits.clone()),
            step.token(),
        ))
    });
    Box::new(once("{\"steps\": [".to_owned()).chain(steps).chain(once("\n]}\n".to_owned())))
}
