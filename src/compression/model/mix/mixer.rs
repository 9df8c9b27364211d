//! The mixer: logistic regression that learns as it goes.
//!
//! The mixed log-odds are a bias plus Σ weight × input. After the answer, each weight moves by
//! rate × error × input, which is the way down the slope of the bits spent.
//!
//! How far an input can be trusted depends on the situation, so its weight is a sum of parts: one
//! for this question, one for the last symbol, and so on. All the parts learn together.

use wide::{i16x8, i32x8};

use super::bit_counts::{BitCounts, CONFIDENCES};
use super::history::History;
use super::inputs::{INPUTS, each};
use super::logistic::{BIT, squash};

/// A weight of 1 is 2 to this power. Learning needs all these bits, and mixing only the first few.
const FINE_BITS: u32 = 22;
const COARSE_BITS: u32 = 12;
const FIRST_WEIGHT: i32 = (1 << FINE_BITS) / 4;

/// The learning rate, with 1 as 2¹⁶. It falls from the sum of these to the last as symbols are read.
const EARLY_RATE: usize = 160;
const LAST_RATE: usize = 26;
/// After this many symbols, half of the early rate is left.
const HALF_LIFE: usize = 20_000;

/// The bias learns as the weight of a constant input of this size would.
const BIAS_INPUT: i32 = 4 * BIT;

/// How many kinds of each thing have parts of their own.
const INFORMED_SETS: u32 = 1 << INPUTS;
const WORD_LENGTHS: u32 = 8;
const LAST_SYMBOLS: u32 = 256;
const SITUATIONS: u32 = INFORMED_SETS + WORD_LENGTHS + LAST_SYMBOLS;

/// The inputs, and which parts make up their weights.
#[derive(Clone, Copy)]
pub struct Evidence {
    log_odds: i16x8,
    /// Each input has a part that depends on how much it has seen.
    confidences: [u8; INPUTS],
    question: u32,
    situations: [u32; 3],
}

impl Evidence {
    #[inline]
    pub fn new(question: u32, bit_counts: BitCounts, history: &History) -> Self {
        let meanings = bit_counts.meanings();
        Self {
            log_odds: each!(inputs, |input| meanings[input].log_odds).into(),
            confidences: each!(inputs, |input| meanings[input].confidence),
            question,
            situations: [
                bit_counts.informed().into(),
                INFORMED_SETS + history.word_length().min(WORD_LENGTHS - 1),
                INFORMED_SETS + WORD_LENGTHS + history.last() % LAST_SYMBOLS,
            ],
        }
    }

    fn parts(&self) -> [usize; 4] {
        let [first, second, third] = self.situations;
        [first as usize, second as usize, third as usize, (SITUATIONS + self.question) as usize]
    }

    fn confidence(&self, input: usize) -> usize {
        usize::from(self.confidences[input]) % CONFIDENCES
    }
}

/// The learning rate after `age` symbols.
pub fn rate(age: usize) -> i32 {
    (LAST_RATE + EARLY_RATE * HALF_LIFE / (HALF_LIFE + age)) as i32
}

#[derive(Clone)]
pub struct Mixer {
    parts: Vec<i32x8>,
    by_confidence: [[i32; INPUTS]; CONFIDENCES],
    biases: Vec<i32>,
}

impl Mixer {
    pub fn new(questions: usize) -> Self {
        Self {
            parts: vec![i32x8::ZERO; SITUATIONS as usize + questions],
            by_confidence: [[FIRST_WEIGHT; INPUTS]; CONFIDENCES],
            biases: vec![0; questions],
        }
    }

    #[inline]
    fn weights(&self, evidence: &Evidence) -> i16x8 {
        let own = each!(inputs, |input| self.by_confidence[evidence.confidence(input)][input]);
        let [a, b, c, d] = evidence.parts();
        let sum = i32x8::new(own) + self.parts[a] + self.parts[b] + self.parts[c] + self.parts[d];
        i16x8::from_i32x8_saturate(sum >> (FINE_BITS - COARSE_BITS))
    }

    fn bias(&self, evidence: &Evidence) -> i32 {
        self.biases[evidence.question as usize] / ((1 << FINE_BITS) / BIAS_INPUT)
    }

    /// The probability of a yes.
    #[inline]
    pub fn probability(&self, evidence: &Evidence) -> i32 {
        let sum = self.weights(evidence).dot(evidence.log_odds).reduce_add();
        squash(self.bias(evidence) + (sum >> COARSE_BITS))
    }

    /// For drawing only: the bias in bits, and each input's log-odds in bits with its weight.
    pub fn terms(&self, evidence: &Evidence) -> (f64, [(f64, f64); INPUTS]) {
        let (log_odds, weights) = (evidence.log_odds.to_array(), self.weights(evidence).to_array());
        let bits = |log_odds: i32| f64::from(log_odds) / f64::from(BIT);
        let weight = |input: usize| f64::from(weights[input]) / f64::from(1 << COARSE_BITS);
        let terms = std::array::from_fn(|input| (bits(log_odds[input].into()), weight(input)));
        (bits(self.bias(evidence)), terms)
    }

    /// Moves the weights. The opposite `error` moves them exactly back, even if they have wrapped.
    #[inline(always)]
    pub fn learn(&mut self, evidence: &Evidence, error: i32, rate: i32) {
        let step = error * rate / 512;
        let products = evidence.log_odds.mul_widen(i16x8::splat(step as i16));
        // Halves round away from 0, alike for both signs.
        let changes = (products + (products >> 31_u32) + 256) >> 9_u32;
        let parts = evidence.parts();
        each!([0 1 2 3], part, self.parts[parts[part]] += changes);
        let changes = changes.to_array();
        each!(inputs, |input| {
            let weight = &mut self.by_confidence[evidence.confidence(input)][input];
            *weight = weight.wrapping_add(changes[input]);
        });
        let bias = &mut self.biases[evidence.question as usize];
        *bias = bias.wrapping_add(step * BIAS_INPUT / 512);
    }
}
