//! What the Practice view needs.

use std::rc::Rc;

use by_address::ByAddress;

use super::attempt::Attempt;
use super::descriptor::{EXERCISE, SEED};
use super::problem::{Problem, exercise_on};
use crate::app::runtime::{Needs, Published};
use crate::compression::error::Result;

pub struct PracticeData {
    /// Or why the problem cannot be set.
    pub attempt: Option<Result<Published<Attempt>>>,
}

pub fn data(needs: &mut Needs) -> PracticeData {
    PracticeData { attempt: attempt(needs) }
}

fn attempt(needs: &mut Needs) -> Option<Result<Published<Attempt>>> {
    let state = needs.state;
    let chosen = (exercise_on(state.setting(EXERCISE)), state.is_decoding(), state.setting(SEED));
    let set = async |(exercise, is_decoding, seed)| {
        Problem::new(exercise, is_decoding, seed).await.map(Rc::new)
    };
    let problem = match Result::clone(&*needs.compute(chosen, set)?) {
        Ok(problem) => ByAddress(problem),
        Err(error) => return Some(Err(error)),
    };
    let log = state.logs.get(&problem.title()).cloned().unwrap_or_default();
    let replay = async |(problem, log): (Published<Problem>, Vec<String>)| {
        let mut attempt = Attempt::new(problem.0);
        log.iter().for_each(|line| attempt.play(line));
        attempt
    };
    needs.compute((problem, log), replay).map(Ok)
}
