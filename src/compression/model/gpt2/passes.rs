//! The passes that have been made, so that none is made twice.
//!
//! A token's pass depends only on the tokens up to it, so texts that begin alike share their passes,
//! as in a tree. Whatever has been forgotten is worked out again, with the same result.

use std::rc::Rc;
use std::sync::Arc;

use super::network::{Activations, POSITIONS};
use super::vocabulary::TokenId;
use super::weights::Weights;
use crate::cache::{EMPTY_HASH, RecentCache, extended_hash};

/// A pass leaves 40 KB, and a list of probabilities takes 200 KB.
const KEPT_PASSES: usize = POSITIONS + 100;
const KEPT_PROBABILITIES: usize = 48;

pub struct Passes {
    pub weights: Arc<Weights>,
    activations: RecentCache<Rc<Activations>>,
    probabilities: RecentCache<Rc<[f32]>>,
}

impl Passes {
    pub fn new(weights: Arc<Weights>) -> Self {
        let activations = RecentCache::new(KEPT_PASSES);
        Self { weights, activations, probabilities: RecentCache::new(KEPT_PROBABILITIES) }
    }

    /// The probability of each token after these, of which there is at least one.
    pub fn next_token(&mut self, tokens: &[TokenId]) -> Rc<[f32]> {
        let hash = tokens.iter().fold(EMPTY_HASH, |hash, &token| extended_hash(hash, token.into()));
        self.probabilities.get(hash).unwrap_or_else(|| {
            let passes = self.along(tokens);
            let probabilities = self.weights.network.next_token(&passes[passes.len() - 1]);
            self.probabilities.insert(hash, probabilities.into())
        })
    }

    fn along(&mut self, tokens: &[TokenId]) -> Vec<Rc<Activations>> {
        let (mut passes, mut hash) = (Vec::new(), EMPTY_HASH);
        for &token in tokens {
            hash = extended_hash(hash, token.into());
            let pass = self.activations.get(hash).unwrap_or_else(|| {
                let earlier = Vec::from_iter(passes.iter().map(Rc::as_ref));
                self.activations.insert(hash, self.weights.network.pass(token, &earlier).into())
            });
            passes.push(pass);
        }
        passes
    }
}
