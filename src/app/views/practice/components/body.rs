//! The Practice view: one exercise, or an assignment.

use yew::prelude::*;

use super::asking::Asking;
use super::homework::body::{Homework, HomeworkProps};
use super::problem::problem_panels;
use super::toolbar::{Toolbar, another_problem};
use crate::app::format::words::sentence;
use crate::app::runtime::Published;
use crate::app::state::Action;
use crate::app::state::settings::{CONTROLS, LOCKED};
use crate::app::views::practice::attempt::{Attempt, AttemptMove};
use crate::app::views::practice::descriptor::{PANEL, PracticePanel};
use crate::app::views::practice::needs::PracticeData;
use crate::app::views::practice::problem::Problem;
use crate::app::widgets::components::fetched::fetched;
use crate::app::widgets::components::{Form, ViewProps};

#[component]
pub fn Body(ViewProps { form, data }: &ViewProps<PracticeData>) -> Html {
    if form.setting(PANEL) != PracticePanel::Exercise {
        return data
            .homework
            .clone()
            .map(|data| {
                fetched!(homework, "Homework", Homework, HomeworkProps { form: form.clone(), data })
            })
            .unwrap_or_default();
    }
    let shown = data.attempt.as_ref().map(|it| {
        it.as_ref().map(|it| (&***it, asking(form, it))).map_err(|it| sentence(&it.to_string()))
    });
    // Without the toolbar, which names the seed, the number would mean nothing to the reader.
    let title_of = |problem: &Problem| match form.setting(CONTROLS) {
        true => problem.title(),
        false => problem.exercise.task_title(problem.is_decoding),
    };
    let title = shown
        .as_ref()
        .and_then(|it| Some(title_of(&it.as_ref().ok()?.0.problem)))
        .unwrap_or("Problem".into());
    let refusal = shown.as_ref().and_then(|it| it.as_ref().err().cloned());
    html!(<><Toolbar {form} {refusal} />{problem_panels(title, shown)}</>)
}

fn asking(form: &Form, attempt: &Published<Attempt>) -> Html {
    let (problem, subject) = (&attempt.problem, attempt.problem.subject());
    let on_move = form.dispatch.reform(move |chosen: AttemptMove| {
        let log = Action::Log { subject: subject.clone(), line: chosen.line() };
        if matches!(chosen, AttemptMove::Restart) { log.undoable() } else { log }
    });
    let on_watch = (!form.is_embedded() && !form.setting(LOCKED))
        .then(|| form.on(Action::Visit(problem.demonstration())));
    html!(<Asking attempt={attempt.clone()} {on_move} on_next={problem.seed.map(|_| another_problem(form))} {on_watch} />)
}
