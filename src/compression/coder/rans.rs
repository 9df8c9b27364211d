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
use crate::model::Fraction;
use crate::pause::{block_on, worked};
use crate::text::{MAX_LENGTH, Symbol};

/// A state must fit in 32 bits.
const MAX_TOTAL: u128 = 1 << 30;

pub struct Rans {
    pub source: Source,
    pub cumulative: Vec<u32>,
    /// M.
    pub total: u32,
    state: u32,
    /// The bits put out so far, the earliest first.
    put_out: Bits,
    /// The decoder's symbols, as it found them: the last first. With them, where the code ends.
    found: Option<(Vec<Symbol>, usize)>,
}

/// How often `state` is halved for a symbol of this count.
pub fn halvings(state: u32, count: u32) -> u32 {
    (state / count).ilog2()
}

impl Rans {
    pub fn new(source: Source) -> Result<Self> {
        if source.total() > MAX_TOTAL {
            return Err(Error::Spec(format!(
                "rANS takes counts that add up to at most {MAX_TOTAL}"
            )));
        }
        let (total, cumulative) = (source.total() as u32, source.cumulative());
        let cumulative = cumulative.into_iter().map(|it| it as u32).collect();
        Ok(Self { source, cumulative, total, state: total, put_out: Bits::default(), found: None })
    }

    /// The bits in which the last state is sent.
    pub fn state_width(&self) -> u32 {
        width_for(2 * self.total as usize)
    }

    fn push(&mut self, symbol: Symbol) -> Result<Event> {
        let (index, before) = (self.source.index_of(&[symbol])?, self.state);
        let count = self.source.weights[index] as u32;
        while self.state >= 2 * count {
            self.put_out.push(self.state % 2 == 1);
            self.state /= 2;
        }
        self.state = self.total + self.cumulative[index] + (self.state - count);
        let probability = Fraction::new(count.into(), self.total.into());
        Ok(Event::Shifted { symbol, probability, before, after: self.state })
    }

    fn pop(&mut self, input: &mut BitReader) -> Result<Symbol> {
        let slot = self.state - self.total;
        let index = self.cumulative.partition_point(|&below| below <= slot) - 1;
        self.state = self.source.weights[index] as u32 + slot - self.cumulative[index];
        while self.state < self.total {
            self.state = 2 * self.state + u32::from(input.bit()?);
        }
        Ok(self.source.units[index][0])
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
            worked(usize::from(found.len() % 4 == 0)).await;
        }
        self.found = Some((found, input.position));
        Ok(())
    }
}

impl Encoder for Rans {
    /// Only the last step sends anything, since the code begins with the last state.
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
            for index in (0..self.put_out.len()).rev() {
                out.push(self.put_out.get(index) == Some(true));
            }
        }
        Ok(Some((1, event)))
    }

    fn undo(&mut self, _: &[Symbol], step: &Step) -> bool {
        let Event::Shifted { before, probability, .. } = step.event else { return false };
        self.put_out
            .truncate(self.put_out.len() - halvings(before, probability.numerator as u32) as usize);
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
}
