//! Codes for whole numbers. They need no table, and each suits numbers that thin out in its own way.
//!
//! - Unary sends n as so many 1s and a 0. It suits a probability that halves at each step.
//! - Elias gamma sends how many binary digits n has, in unary, and then the digits.
//! - Elias delta sends that number of digits in gamma, which pays for large numbers.
//! - Golomb's code sends ⌊n/m⌋ in unary, and then the remainder. It suits any geometric law.

use crate::bits::{BitReader, Bits, width_for};
use crate::codec::{Decoder, Encoder, Event, Step, is_complete};
use crate::error::{Error, Result};
use crate::text::Symbol;

const MOST: u32 = (1 << 31) - 1;
/// No more 1s are sent for one number, and no more bits for one text.
const LONGEST_RUN: u32 = 4095;
const LONGEST_CODE: usize = 1 << 30;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IntegerCode {
    Unary,
    Gamma,
    Delta,
    /// With its divisor m.
    Golomb(u32),
}

/// A part of a codeword.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IntegerField {
    /// So many 1s, and a 0.
    Ones(u32),
    /// So many 0s: one less than the next field has digits.
    Zeros(u32),
    /// A number in binary, from its leading 1 on.
    Binary(u32),
    /// The same without that 1.
    LowDigits(u32),
    /// One of m, in truncated binary: the first few take a bit less than the rest.
    Remainder { remainder: u32, divisor: u32 },
}

impl IntegerField {
    pub fn write(self, out: &mut Bits) {
        match self {
            Self::Ones(count) => (0..=count).for_each(|index| out.push(index < count)),
            Self::Zeros(count) => out.push_field(0, count),
            Self::Binary(number) => out.push_field(number.into(), number.ilog2() + 1),
            Self::LowDigits(number) => out.push_field(number.into(), number.ilog2()),
            Self::Remainder { remainder, divisor } => match truncation(divisor) {
                (width, short) if remainder < short => out.push_field(remainder.into(), width - 1),
                (width, short) => out.push_field((remainder + short).into(), width),
            },
        }
    }
}

/// The width of the longer remainders, and how many are shorter.
fn truncation(divisor: u32) -> (u32, u32) {
    let width = width_for(divisor as usize);
    (width, (1 << width) - divisor)
}

impl IntegerCode {
    /// The least and the greatest number that it takes.
    pub fn range(self) -> [u32; 2] {
        match self {
            Self::Unary => [0, LONGEST_RUN],
            Self::Gamma | Self::Delta => [1, MOST],
            Self::Golomb(divisor) => {
                [0, (LONGEST_RUN + 1).saturating_mul(divisor).min(MOST + 1) - 1]
            }
        }
    }

    pub fn fields(self, number: u32) -> Vec<IntegerField> {
        use IntegerField::{Binary, LowDigits, Ones, Remainder, Zeros};
        match self {
            Self::Unary => vec![Ones(number)],
            Self::Gamma => vec![Zeros(number.ilog2()), Binary(number)],
            Self::Delta => {
                [Self::Gamma.fields(number.ilog2() + 1), vec![LowDigits(number)]].concat()
            }
            Self::Golomb(divisor) => {
                vec![Ones(number / divisor), Remainder { remainder: number % divisor, divisor }]
            }
        }
    }

    fn read(self, input: &mut BitReader) -> Result<u64> {
        Ok(match self {
            Self::Unary => {
                let mut ones = 0;
                while ones <= LONGEST_RUN.into() && input.bit()? {
                    ones += 1;
                }
                ones
            }
            Self::Gamma => input.gamma()?.into(),
            Self::Delta => {
                let low_digits = (input.gamma()? - 1).min(u32::BITS);
                1 << low_digits | input.field(low_digits)?
            }
            Self::Golomb(divisor) => {
                let (quotient, (width, short)) = (Self::Unary.read(input)?, truncation(divisor));
                let mut remainder = input.field(width.saturating_sub(1))?;
                if width > 0 && remainder >= short.into() {
                    remainder = 2 * remainder + u64::from(input.bit()?) - u64::from(short);
                }
                quotient * u64::from(divisor) + remainder
            }
        })
    }
}

impl Encoder for IntegerCode {
    fn step(
        &mut self,
        text: &[Symbol],
        at: usize,
        out: &mut Bits,
    ) -> Result<Option<(usize, Event)>> {
        let Some(&number) = text.get(at) else { return Ok(None) };
        if out.len() > LONGEST_CODE {
            return Err(Error::Text("these numbers would take over 128 MB in this code".into()));
        }
        self.fields(number).into_iter().for_each(|field| field.write(out));
        Ok(Some((1, Event::Listed { index: number })))
    }

    fn undo(&mut self, _: &[Symbol], _: &Step) -> bool {
        true
    }
}

impl Decoder for IntegerCode {
    fn step(
        &mut self,
        input: &mut BitReader,
        text: &mut Vec<Symbol>,
        length: Option<usize>,
    ) -> Result<Option<Event>> {
        if is_complete(input, text, length) {
            return Ok(None);
        }
        let (number, [_, most]) = (self.read(input)?, self.range());
        if number > most.into() {
            return Err(input.error(format!("a number is larger than {most}")));
        }
        text.push(number as u32);
        Ok(Some(Event::Listed { index: number as u32 }))
    }
}
