//! Reads back what [`Bits`] wrote. The bits may be damaged, so every read can fail.

use super::{Bits, width_for};
use crate::error::{Error, Result};

#[derive(Clone)]
pub struct BitReader<'a> {
    pub bits: &'a Bits,
    /// How many bits have been read.
    pub position: usize,
}

impl<'a> BitReader<'a> {
    pub fn new(bits: &'a Bits) -> Self {
        Self { bits, position: 0 }
    }

    pub fn at_end(&self) -> bool {
        self.position >= self.bits.len()
    }

    /// An error at the current position.
    pub fn error(&self, cause: impl Into<String>) -> Error {
        Error::Code { bit: self.position, cause: cause.into() }
    }

    #[inline]
    pub fn bit(&mut self) -> Result<bool> {
        let bit = self.bits.get(self.position).ok_or_else(|| self.run_out())?;
        self.position += 1;
        Ok(bit)
    }

    /// A number of up to 56 bits.
    #[inline]
    pub fn field(&mut self, width: u32) -> Result<u64> {
        if self.position + width as usize > self.bits.len() {
            return Err(self.run_out());
        }
        self.position += width as usize;
        Ok(self.bits.peek(self.position - width as usize, width))
    }

    /// Moves to the end, which is where reading has failed.
    #[cold]
    pub fn run_out(&mut self) -> Error {
        self.position = self.bits.len();
        self.error("the bits run out")
    }

    /// A symbol sent plainly, from an alphabet of `size`.
    pub fn symbol(&mut self, size: u32) -> Result<u32> {
        let symbol = self.field(width_for(size as usize))? as u32;
        if symbol >= size {
            return Err(self.error(format!("there is no symbol {symbol} in an alphabet of {size}")));
        }
        Ok(symbol)
    }

    /// A number in Elias gamma. None that we send needs more than 31 bits.
    pub fn gamma(&mut self) -> Result<u32> {
        let mut zeros = 0;
        while !self.bit()? {
            zeros += 1;
            if zeros == 31 {
                return Err(self.error("a number is too large"));
            }
        }
        Ok(1 << zeros | self.field(zeros)? as u32)
    }

    /// An increasing list of numbers below `limit`.
    pub fn ascending(&mut self, limit: u32) -> Result<Vec<u32>> {
        let mut numbers = Vec::new();
        let mut least = 0;
        for _ in 1..self.gamma()? {
            least += self.gamma()?;
            if least > limit {
                return Err(self.error("a table lists a symbol outside the alphabet"));
            }
            numbers.push(least - 1);
        }
        Ok(numbers)
    }
}
