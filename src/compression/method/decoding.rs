//! A decoder that works in slices, and keeps all it found before any damage in the code.

use std::cell::RefCell;
use std::rc::Rc;

use super::building::Building;
use super::{Spec, Status, Trace};
use crate::compression::bits::{BitReader, Bits};
use crate::compression::codec::{Decoder, Event, Step};
use crate::compression::error::Result;
use crate::compression::text::{MAX_LENGTH, Reading, Symbol};

/// One step of any decoder, held to the length that it was told and to the size limit.
pub fn decode_step(
    decoder: &mut dyn Decoder,
    input: &mut BitReader,
    text: &mut Vec<Symbol>,
    length: Option<usize>,
) -> Result<Option<Event>> {
    let event = decoder.step(input, text, length)?;
    let found = text.len();
    match length {
        Some(told) if found > told => {
            Err(input.error(format!("the text runs past its length, {told}")))
        }
        Some(told) if found < told && event.is_none() => {
            Err(input.error(format!("the text ends after {found} of its {told} symbols")))
        }
        _ if found > MAX_LENGTH => Err(input.error("the text runs past the limit of 16 MB")),
        _ => Ok(event),
    }
}

pub struct Decoding {
    pub trace: Rc<RefCell<Trace>>,
    building: Building,
    decoder: Option<Box<dyn Decoder>>,
    text: Vec<Symbol>,
    length: Option<usize>,
    /// A few bits can stand for millions of symbols, so it stops after this many.
    limit: usize,
}

impl Decoding {
    pub fn new(spec: Spec) -> Self {
        let trace = Rc::new(RefCell::new(Trace::new(spec)));
        Self {
            trace,
            building: Building::default(),
            decoder: None,
            text: Vec::new(),
            length: None,
            limit: 0,
        }
    }

    /// Starts again on another code.
    pub fn set_code(&mut self, bits: Bits, length: Option<usize>, limit: usize) {
        let trace = &mut *self.trace.borrow_mut();
        // A probe is dear to make, and stays good unless the model was built from a table.
        if trace.table_bits() > 0
            || matches!(trace.status, Status::Failed(_)) && self.decoder.is_none()
        {
            trace.probe.take();
        }
        trace.reading = Reading::new(trace.alphabet().clone());
        trace.bits = bits;
        trace.forget_steps();
        trace.status = Status::Working;
        (self.decoder, self.length, self.limit) = (None, length, limit);
        self.building = Building::default();
        self.text.clear();
    }

    /// Does about `budget` steps of work. True when there is no more to do.
    pub fn work(&mut self, budget: usize) -> bool {
        let shared = self.trace.clone();
        let trace = &mut *shared.borrow_mut();
        trace.is_settled() || {
            let finished = self.advance(trace, budget);
            trace.settle(finished)
        }
    }

    fn advance(&mut self, trace: &mut Trace, budget: usize) -> Result<bool> {
        let decoder = match &mut self.decoder {
            Some(decoder) => decoder,
            None if !trace.prime(budget)? => return Ok(false),
            None => {
                let Some((decoder, table_bits)) = self.building.decoder(trace)? else {
                    return Ok(false);
                };
                trace.reading = Reading::new(trace.setup()?.alphabet);
                trace.steps.extend(Step::table(table_bits));
                self.decoder.insert(decoder)
            }
        };
        let mut position = trace.latest().map_or(0, |step| step.bits.end);
        if !decoder.prepare(&BitReader { bits: &trace.bits, position }, self.length)? {
            return Ok(false);
        }
        for _ in 0..budget {
            let mut input = BitReader { bits: &trace.bits, position };
            let (start, first_bit) = (self.text.len(), input.position);
            if start >= self.limit {
                return Err(input.error(format!("the page stops decoding at {start} symbols")));
            }
            let Some(event) = decode_step(&mut **decoder, &mut input, &mut self.text, self.length)?
            else {
                return Ok(true);
            };
            trace.reading.extend(&self.text[start..]);
            let (symbols, bits) = (start..self.text.len(), first_bit..input.position);
            position = input.position;
            trace.record(Step { symbols, bits, event });
        }
        Ok(false)
    }
}
