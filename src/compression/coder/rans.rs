//! rANS (Duda, 2009) keeps all that is unsent in one whole number, the state x.
//!
//! With counts that add up to M, the state lies in [M, 2M), and a symbol of count f owns f of those
//! states. To code it, halve x, putting out the bits that fall off, until it lies in [f, 2f). That
//! picks one of the symbol's states. So a rare symbol puts out more bits than a common one.
//!
//! Each state tells its symbol and what came before it, so the decoder works back from the last.

use super::source::Source;
use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, Preparation, Step, past_the_limit};
use crate::error::{Error, Result};
use crate::model::static_model::StaticModel;
use crate::model::{Choice, Fraction, Outcome, Share};
use crate::pause::{block_on, worked};
use crate::text::{MAX_LENGTH, Symbol};

/// A state must fit in 32 bits.
const MAX_TOTAL: u128 = 1 << 30;

pub struct Rans {
    /// M.
    pub total: u32,
    state: u32,
    table: StaticModel,
    /// The bits that each symbol has put out, after a 1 that marks where they begin.
    put_out: Vec<u32>,
    /// The decoder's symbols, as it found them: the last first. With them, where the code ends.
    found: Option<(Vec<Symbol>, usize)>,
}

/// How often `state` is halved for a symbol of this count.
#[inline]
pub fn halvings(state: u32, count: u32) -> u32 {
    // That many leave it as long as the count, and so either in [f, 2f) or just below.
    let most = state.ilog2() - count.ilog2();
    most - u32::from(state >> most < count)
}

/// The source's counts, to be looked up by a symbol or by a place among them.
pub fn table_of(source: &Source) -> Result<StaticModel> {
    if source.total() > MAX_TOTAL {
        return Err(Error::Spec(format!("rANS takes counts that add up to at most {MAX_TOTAL}")));
    }
    let counts = source.units.iter().zip(&source.weights);
    Ok(StaticModel::new(counts.map(|(unit, &count)| (unit[0], count as u64))))
}

impl Rans {
    pub fn new(source: &Source) -> Result<Self> {
        let (table, total) = (table_of(source)?, source.total() as u32);
        Ok(Self { total, state: total, table, put_out: Vec::new(), found: None })
    }

    /// The bits in which the last state is sent.
    pub fn state_width(&self) -> u32 {
        width_for(2 * self.total as usize)
    }

    #[inline(always)]
    fn push(&mut self, symbol: Symbol) -> Result<Event> {
        let unlisted = || Error::Text("the table was made for another text".into());
        let Share { below, count, total } =
            self.table.choice_of(symbol).ok_or_else(unlisted)?.share;
        let (before, halvings) = (self.state, halvings(self.state, count as u32));
        self.put_out.push((1 << halvings) | (before % (1 << halvings)));
        self.state = (total + below - count) as u32 + (before >> halvings);
        Ok(Event::Shifted {
            symbol,
            probability: Fraction::new(count, total),
            before,
            after: self.state,
        })
    }

    #[inline(always)]
    fn pop(&mut self, input: &mut BitReader) -> Result<Symbol> {
        let slot = self.state - self.total;
        let Some(Choice { outcome: Outcome::Symbol(symbol), share, .. }) =
            self.table.choice_holding(slot.into())
        else {
            return Err(input.error("the state is no symbol's"));
        };
        let halved = share.count as u32 + slot - share.below as u32;
        // It takes in bits until it lies in [M, 2M) again: until it is as long as M, or one more.
        let least = self.total.ilog2().saturating_sub(halved.ilog2());
        let as_long = (halved << least) | input.bits.peek(input.position, least) as u32;
        let doublings = least + u32::from(as_long < self.total);
        self.state = (halved << doublings) | input.field(doublings)? as u32;
        Ok(symbol)
    }

    async fn decode_backwards(
        &mut self,
        mut input: BitReader<'_>,
        length: Option<usize>,
    ) -> Result<()> {
        let mut found = Vec::new();
        if length.map_or(!input.at_end(), |length| length > 0) {
            self.state = input.field(self.state_width())? as u32;
            if !(self.total..2 * self.total).contains(&self.state) {
                let (state, total) = (self.state, self.total);
                return Err(
                    input.error(format!("the state {state} is not in [{total}, {})", 2 * total))
                );
            }
        }
        // Untold, it goes on until it is back where the encoder began.
        while length
            .map_or(self.state != self.total || !input.at_end(), |length| found.len() < length)
        {
            if found.len() == MAX_LENGTH {
                return Err(past_the_limit(&input));
            }
            found.push(self.pop(&mut input)?);
            if found.len() % 64 == 0 {
                worked(16).await;
            }
        }
        self.found = Some((found, input.position));
        Ok(())
    }
}

impl Encoder for Rans {
    /// Only the last step sends anything, since the code begins with the last state.
    #[inline(always)]
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let Some(&symbol) = text.get(at) else { return Ok(None) };
        let event = self.push(symbol)?;
        if at + 1 == text.len() {
            out.push_field(self.state.into(), self.state_width());
            self.put_out.iter().rev().for_each(|&bits| out.push_field(bits.into(), bits.ilog2()));
        }
        Ok(Some((1, event)))
    }

    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        let Event::Shifted { before, .. } = step.event else { return false };
        self.put_out.pop();
        self.state = before;
        true
    }
}

impl Decoder for Rans {
    fn prepare<'a>(
        &'a mut self,
        input: BitReader<'a>,
        length: Option<usize>,
    ) -> Option<Preparation<'a>> {
        self.found
            .is_none()
            .then(|| -> Preparation { Box::pin(self.decode_backwards(input, length)) })
    }

    /// The steps are reported in the order of the text, so the first has read the whole code.
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        Decoder::prepare(self, input.clone(), length).map(block_on).transpose()?;
        let Some((found, end)) = &mut self.found else { return Ok(None) };
        input.position = *end;
        let Some(symbol) = found.pop() else { return Ok(None) };
        text.push(symbol);
        self.push(symbol).map(Some)
    }

    /// With no steps to report, the symbols need only be turned round.
    fn decode(&mut self, input: &mut BitReader, length: Option<usize>) -> Result<Vec<Symbol>> {
        block_on(self.decode_backwards(input.clone(), length))?;
        let (mut text, end) = self.found.take().unwrap_or_default();
        input.position = end;
        text.reverse();
        Ok(text)
    }
}
