//! What the Practice view needs.

use std::rc::Rc;

use by_address::ByAddress;

use super::attempt::Attempt;
use super::problem::{Problem, ProblemChoice};
use crate::app::runtime::{Needs, Published};
use crate::compression::error::Result;

#[derive(Debug)]
pub struct PracticeData {
    /// Or why the problem cannot be set.
    pub attempt: Option<Result<Published<Attempt>>>,
}

pub fn data(needs: &mut Needs) -> PracticeData {
    PracticeData { attempt: attempt(needs) }
}

fn attempt(needs: &mut Needs) -> Option<Result<Published<Attempt>>> {
    let state = needs.state;
    let set = async |chosen: ProblemChoice| chosen.set().await.map(Rc::new);
    let problem = match Result::clone(&*needs.compute(ProblemChoice::of(&state.settings), set)?) {
        Ok(problem) => ByAddress(problem),
        Err(error) => return Some(Err(error)),
    };
    let log = state.log(&problem.subject());
    let replay = async |(problem, log): (Published<Problem>, String)| {
        let mut attempt = Attempt::new(problem.0);
        log.lines().for_each(|line| attempt.play(line));
        attempt
    };
    needs.compute((problem, log), replay).map(Ok)
}
