//! Several messages in one arithmetic code, so that each gains from what the model learned before it.
//!
//! The other way is a code for each message, with the model reset. Here there are two end marks
//! instead: the model's □, halved by a fair bit into "another follows" and "that was the last".

use super::arithmetic::encode_symbol;
use crate::bits::Bits;
use crate::codec::Interval;
use crate::error::Result;
use crate::model::uniform::Uniform;
use crate::model::{Probe, Walk, prepared};
use crate::text::Symbol;

const FAIR_BIT: Uniform = Uniform { outcomes: 2 };

pub struct MessageEncoder {
    interval: Interval,
    pub bits: Bits,
}

impl Default for MessageEncoder {
    fn default() -> Self {
        Self { interval: Interval::START, bits: Bits::default() }
    }
}

impl MessageEncoder {
    /// Codes a message and its end mark, and returns their cost. The model learns the message.
    pub async fn message(
        &mut self,
        message: &[Symbol],
        end_mark: Symbol,
        model: &mut Probe,
    ) -> Result<f64> {
        let (mut walk, mut cost) = (Walk::default(), 0.0);
        for (at, &symbol) in message.iter().chain([&end_mark]).enumerate() {
            cost += encode_symbol(
                symbol,
                prepared(model.model(), &message[at..]).await,
                &mut walk,
                &mut self.interval,
                &mut self.bits,
            )?
            .bits();
            if symbol != end_mark {
                model.push(symbol);
            }
        }
        Ok(cost)
    }

    /// Says which end mark that was, and returns the cost of saying so.
    pub fn mark(&mut self, is_last: bool) -> Result<f64> {
        Ok(encode_symbol(
            is_last.into(),
            &FAIR_BIT,
            &mut Walk::default(),
            &mut self.interval,
            &mut self.bits,
        )?
        .bits())
    }

    pub fn finish(&mut self) {
        self.interval.finish(&mut self.bits);
    }
}

/// Decodes messages that each had their [`MessageEncoder::mark`]. The tests hold the encoder to it.
pub fn decode_messages(
    bits: &Bits,
    end_mark: Symbol,
    model: &mut Probe,
) -> Result<Vec<Vec<Symbol>>> {
    let mut input = crate::bits::BitReader::new(bits);
    let (mut code, mut walk) = (super::interval::CodeValue::new(&input), Walk::default());
    let (mut messages, mut message) = (Vec::new(), Vec::new());
    loop {
        let (symbol, _) =
            super::arithmetic::decode_symbol(model.model(), &mut walk, &mut code, &mut input)?;
        if symbol != end_mark {
            model.push(symbol);
            message.push(symbol);
            continue;
        }
        messages.push(std::mem::take(&mut message));
        if super::arithmetic::decode_symbol(&FAIR_BIT, &mut walk, &mut code, &mut input)?.0 == 1 {
            return Ok(messages);
        }
    }
}
