//! Builds a trace's encoder or decoder: in slices, if the method's table may be large.

use super::{Setup, Trace};
use crate::compression::bits::BitReader;
use crate::compression::codec::{Decoder, Encoder};
use crate::compression::error::Result;
use crate::compression::pause::{Work, slice};

/// Serves as either side.
pub trait Codec: Encoder + Decoder {}

impl<C: Encoder + Decoder> Codec for C {}

/// With the number of bits that the tables take.
type Built<T> = (Box<T>, usize);

/// Must be replaced by a new one when the trace's tables change.
#[derive(Default)]
pub struct Building(Option<Work<'static, Result<Built<dyn Codec>>>>);

impl Building {
    /// Does a slice of the work, and returns the encoder after the last.
    pub fn encoder(&mut self, trace: &Trace) -> Result<Option<Box<dyn Encoder>>> {
        match trace.spec.method().in_slices {
            Some(build) => Ok(self.slice(build, trace)?.map(|(codec, _)| codec as _)),
            None => trace.setup()?.encoder().map(Some),
        }
    }

    pub fn decoder(&mut self, trace: &Trace) -> Result<Option<Built<dyn Decoder>>> {
        let Some(build) = trace.spec.method().in_slices else {
            let mut setup = trace.setup()?;
            return Ok(Some((setup.decoder()?, setup.input.position)));
        };
        Ok(self.slice(build, trace)?.map(|(codec, table_bits)| (codec as _, table_bits)))
    }

    fn slice(&mut self, build: BuildInSlices, trace: &Trace) -> Result<Option<Built<dyn Codec>>> {
        let work = self.0.get_or_insert_with(|| {
            let (spec, bits) = (trace.spec.clone(), trace.bits.clone());
            Box::pin(async move {
                let mut setup = Setup::read(&spec, BitReader::new(&bits))?;
                Ok((build(&mut setup).await?, setup.input.position))
            })
        });
        slice(work.as_mut()).inspect(|_| self.0 = None).transpose()
    }
}

pub type BuildInSlices = for<'a> fn(&'a mut Setup) -> Work<'a, Result<Box<dyn Codec>>>;
