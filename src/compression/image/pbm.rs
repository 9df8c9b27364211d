//! Reads a portable bitmap: `P1` with its pixels as digits, or `P4` with the raster's own bytes.

use super::raster::{Raster, check_claim, padding, stride};
use crate::error::{Error, Result};
use crate::pause::worked;

/// As C has it, and so Netpbm: Rust's own leaves out the vertical tab.
pub fn is_space(byte: u8) -> bool {
    matches!(byte, b'\t'..=b'\r' | b' ')
}

struct PbmReader<'a> {
    file: &'a [u8],
    at: usize,
}

impl PbmReader<'_> {
    fn error(&self, cause: impl AsRef<str>) -> Error {
        let byte = self.file.len().min(self.at + 1);
        Error::Text(format!("cannot read the PBM at byte {byte}: {}", cause.as_ref()))
    }

    fn skip_while(&mut self, is_skipped: impl Fn(u8) -> bool) {
        self.at += self.file[self.at..].iter().take_while(|&&byte| is_skipped(byte)).count();
    }

    fn skip_comment(&mut self) {
        if self.file.get(self.at) == Some(&b'#') {
            self.skip_while(|byte| !matches!(byte, b'\n' | b'\r'));
        }
    }

    /// Goes to the next byte that is no space and in no comment.
    fn peek(&mut self) -> Option<u8> {
        loop {
            self.skip_comment();
            match *self.file.get(self.at)? {
                byte if is_space(byte) => self.at += 1,
                byte => return Some(byte),
            }
        }
    }

    fn number(&mut self, name: &str) -> Result<u32> {
        self.peek();
        let start = self.at;
        self.skip_while(|byte| byte.is_ascii_digit());
        let digits = String::from_utf8_lossy(&self.file[start..self.at]);
        let fault = if digits.is_empty() { "missing" } else { "too large" };
        digits.parse().map_err(|_| self.error(format!("the {name} is {fault}")))
    }

    /// Refuses a size that the rest of the file cannot fill, before any room is made for it.
    fn expect(&self, bytes: usize, width: usize, height: usize) -> Result<()> {
        let cause = format!("the file is too short for its {width} × {height} pixels");
        let at_end = Self { at: self.file.len(), ..*self };
        if self.at + bytes > self.file.len() { Err(at_end.error(cause)) } else { Ok(()) }
    }
}

/// If the file has several images, the first.
pub async fn read_pbm(file: &[u8]) -> Result<Raster> {
    let mut reader = PbmReader { file, at: 0 };
    let is_plain = match file {
        [b'P', form @ (b'1' | b'4'), ..] => *form == b'1',
        _ => return Err(reader.error("it does not begin with P1 or P4")),
    };
    reader.at = 2;
    let (width, height) = (reader.number("width")?, reader.number("height")?);
    check_claim(width, height).map_err(|cause| reader.error(cause))?;
    let (width, height) = (width as usize, height as usize);

    if !is_plain {
        reader.skip_comment();
        if file.get(reader.at).is_some_and(|&byte| !is_space(byte)) {
            return Err(reader.error("a space or a new line must follow the height"));
        }
        reader.at += 1;
        reader.expect(stride(width) * height, width, height)?;
        let mut bytes = file[reader.at..][..stride(width) * height].to_vec();
        bytes.chunks_mut(stride(width)).for_each(|row| row[stride(width) - 1] &= !padding(width));
        return Ok(Raster { width, height, bytes });
    }
    reader.expect(width * height, width, height)?;
    let mut raster = Raster::blank(width, height);
    for y in 0..height {
        for x in 0..width {
            match reader.peek() {
                Some(digit @ (b'0' | b'1')) => raster.set(x, y, digit == b'1'),
                Some(_) => return Err(reader.error("a pixel must be 0 or 1")),
                None => {
                    return Err(
                        reader.error(format!("the pixels end in row {} of {height}", y + 1))
                    );
                }
            }
            reader.at += 1;
        }
        worked(width).await;
    }
    Ok(raster)
}
