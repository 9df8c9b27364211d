//! The mixer's working, for views to draw.

use std::ops::Range;

use super::logistic::CERTAIN;
use super::{BinaryQuestion, Estimate, Mix, MixInput};
use crate::model::Fraction;
use crate::text::Symbol;

/// How one question on the way to a symbol was weighed.
#[derive(Clone, Debug, PartialEq)]
pub struct MixerStep {
    pub question: BinaryQuestion,
    /// The right answer. Everything below is about this answer.
    pub answer: bool,
    /// The symbols that are still possible after it.
    pub left: Range<Symbol>,
    pub probability: Fraction,
    /// This plus each opinion's log-odds times its weight gives the mixed log-odds.
    pub bias: f64,
    /// Empty for a question that was never asked before.
    pub opinions: Vec<InputPrediction>,
}

/// One input's say in a [`MixerStep`].
#[derive(Clone, Debug, PartialEq)]
pub struct InputPrediction {
    pub input: MixInput,
    /// How often this context has been followed by the right answer, and by the other.
    pub agreed: i16,
    pub disagreed: i16,
    /// log₂ of its odds on the right answer.
    pub log_odds: f64,
    pub weight: f64,
}

impl Mix {
    /// How the model would arrive at `symbol` now.
    pub fn explain(&self, symbol: Symbol) -> Vec<MixerStep> {
        let mut weighings = Vec::new();
        for (&question, answer) in self.questions.path(symbol) {
            if self.asked[question.number as usize] == 0 {
                let probability = Fraction::new(1, question.range().len() as u64);
                let (left, opinions) = (symbol..symbol + 1, Vec::new());
                weighings.push(MixerStep {
                    question,
                    answer,
                    left,
                    probability,
                    bias: 0.0,
                    opinions,
                });
                break;
            }
            let Estimate { found, evidence, yes, .. } = self.weigh(&question);
            let bit_counts = self.bit_counts(&question, &found);
            let (bias, terms) = self.mixer.terms(&evidence);
            let sign = if answer { 1.0 } else { -1.0 };
            let opinions =
                MixInput::ALL.into_iter().zip(terms).map(|(input, term)| InputPrediction {
                    input,
                    agreed: bit_counts.of(answer).to_array()[input as usize],
                    disagreed: bit_counts.of(!answer).to_array()[input as usize],
                    log_odds: sign * term.0,
                    weight: term.1,
                });
            let count = if answer { yes } else { CERTAIN - yes };
            weighings.push(MixerStep {
                question,
                answer,
                left: question.part(answer),
                probability: Fraction::new(count as u64, CERTAIN as u64),
                bias: sign * bias,
                opinions: opinions.collect(),
            });
        }
        weighings
    }

    /// The stretch of text that an input's context is now taken from.
    pub fn context(&self, input: MixInput) -> &[Symbol] {
        self.history.context(input)
    }
}
