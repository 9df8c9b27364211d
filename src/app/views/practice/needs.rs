//! What the Practice view needs.

use std::rc::Rc;

use by_address::ByAddress;

use super::attempt::Attempt;
use super::descriptor::{PANEL, PracticePanel};
use super::homework::{self, needs::HomeworkData};
use super::problem::{Problem, ProblemChoice};
use crate::app::runtime::{Needs, Published};
use crate::compression::error::Result;
use crate::compression::on_demand::on_demand;

#[derive(Debug)]
pub struct PracticeData {
    /// Or why the problem cannot be set.
    pub attempt: Option<Result<Published<Attempt>>>,
    /// In place of that.
    pub homework: Option<Rc<HomeworkData>>,
}

pub fn data(needs: &mut Needs) -> PracticeData {
    if needs.state.setting(PANEL) == PracticePanel::Exercise {
        return PracticeData { attempt: attempt(needs), homework: None };
    }
    let gather = needs.fetched(async || {
        on_demand!(homework, fn(&mut Needs) -> HomeworkData, homework::needs::data).await
    });
    PracticeData { attempt: None, homework: gather.map(|gather| Rc::new(gather(needs))) }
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
        attempt.play(&log);
        attempt
    };
    needs.compute((problem, log), replay).map(Ok)
}
