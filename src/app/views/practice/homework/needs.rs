//! What setting and marking an assignment need.

use super::assignment::Assignment;
use super::marking::{FILES, Gradebook, mark};
use super::roster::{self, COLUMN, ROSTER, Roster};
use crate::app::runtime::{Needs, Published};
use crate::app::views::practice::descriptor::{ASSIGNMENT, PANEL, PracticePanel};
use crate::app::views::practice::problem::ProblemChoice;

#[derive(Debug)]
pub struct HomeworkData {
    pub assignment: Result<Assignment, String>,
    /// For the lecturer.
    pub class: Option<ClassData>,
}

#[derive(Debug)]
pub struct ClassData {
    /// Why the problem that the controls hold cannot be added.
    pub refusal: Option<String>,
    pub pasted: String,
    pub roster: Option<Published<Result<Roster, String>>>,
    pub has_files: bool,
    pub gradebook: Option<Published<Gradebook>>,
    pub progress: Option<String>,
}

pub fn data(needs: &mut Needs) -> HomeworkData {
    let state = needs.state;
    let assignment = Assignment::unpack(state.string(ASSIGNMENT));
    let class = (state.setting(PANEL) == PracticePanel::Set).then(|| {
        let refuse =
            async |choice: ProblemChoice| choice.set().await.err().map(|it| it.to_string());
        let (pasted, files) = (state.log(ROSTER), state.log(FILES));
        let read = async |(pasted, column): (String, String)| roster::read(&pasted, &column);
        ClassData {
            refusal: needs
                .compute(ProblemChoice::of(&state.settings), refuse)
                .and_then(|it| Option::clone(&it)),
            roster: needs.compute((pasted.clone(), state.log(COLUMN)), read),
            pasted,
            has_files: !files.is_empty(),
            gradebook: needs.compute((assignment.clone().unwrap_or_default(), files), mark),
            progress: needs.progress(),
        }
    });
    HomeworkData { assignment, class }
}
