//! The models under the arithmetic coder, beside PPMd.

use std::io::{Read, Write};

use ppmd_rust::{Ppmd7Decoder, Ppmd7Encoder};
use surprisal::{decode, encode};

use crate::corpus::Corpus;
use crate::measure::{Report, race, spec};

const PPMD_MEMORY: u32 = 16 << 20;

fn ppmd_encode(text: &[u8], order: u32) -> Vec<u8> {
    let mut encoder = Ppmd7Encoder::new(Vec::new(), order, PPMD_MEMORY).unwrap();
    encoder.write_all(text).unwrap();
    encoder.finish(false).unwrap()
}

fn ppmd_decode(code: &[u8], order: u32, length: usize) -> Vec<u8> {
    let mut text = vec![0; length];
    Ppmd7Decoder::new(code, order, PPMD_MEMORY).unwrap().read_exact(&mut text).unwrap();
    text
}

pub fn ppm_speed(corpus: &Corpus, report: &mut Report) {
    let (sample, ppm) = (corpus.text(), spec("ppm&order=5"));
    let (text, name) = (&sample.bytes, sample.name);
    let (ours, theirs) = (encode(text, &ppm).unwrap(), ppmd_encode(text, 5));
    assert!(decode(&ours, &ppm).unwrap() == *text && ppmd_decode(&theirs, 5, text.len()) == *text);

    let times = race(15, || encode(text, &ppm), || ppmd_encode(text, 5));
    report.speeds(&format!("ppm order 5 encodes {name}"), "ppmd-rust", text.len(), times, 0.5);
    let times = race(15, || decode(&ours, &ppm), || ppmd_decode(&theirs, 5, text.len()));
    report.speeds(&format!("ppm order 5 decodes {name}"), "ppmd-rust", text.len(), times, 0.5);
}
