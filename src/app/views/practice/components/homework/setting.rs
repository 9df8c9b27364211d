//! The panel in which an assignment is made.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::format::words::{sentence, shortened};
use crate::app::state::Action;
use crate::app::state::linked::pairs;
use crate::app::views::practice::components::own_menu::OwnMenu;
use crate::app::views::practice::components::toolbar::exercise_choice;
use crate::app::views::practice::descriptor::{
    ASSIGNMENT, OWN_CHAIN, OWN_JOINT, OWN_TABLE, OWN_TEXT, PANEL, PracticePanel,
};
use crate::app::views::practice::homework::assignment::{
    Assignment, MOST_PROBLEMS, choice_of, item_of,
};
use crate::app::views::practice::homework::needs::ClassData;
use crate::app::widgets::components::{Entry, Form, Panel};

pub fn setting(form: &Rc<Form>, assignment: &Assignment, class: &ClassData) -> Html {
    let with_items = |change: &dyn Fn(&mut Vec<String>)| {
        let mut changed = assignment.clone();
        change(&mut changed.items);
        Action::set(ASSIGNMENT, changed.packed())
    };
    let on_title = {
        let items = assignment.items.clone();
        form.dispatch.reform(move |title| {
            Action::set(ASSIGNMENT, Assignment { title, items: items.clone() }.packed())
        })
    };
    let row = |(index, item): (usize, &String)| {
        let choice = choice_of(item).ok()?;
        let own = [OWN_TEXT, OWN_TABLE, OWN_JOINT, OWN_CHAIN]
            .iter()
            .find_map(|own| pairs(item).into_iter().find(|it| it.0 == own.name));
        let title = choice.exercise.task_title(choice.is_decoding);
        let remove = form.on(with_items(&|items| _ = items.remove(index)).undoable());
        Some(html! {
            <li>
                <b>{&title}</b>
                <span class="hint">{own.map_or("different for each student".into(), |it| format!("your own: {}", shortened(&it.1, 24)))}</span>
                <button aria-label={format!("Remove {}. {title}", index + 1)} onclick={remove}>{"Remove"}</button>
            </li>
        })
    };
    // Otherwise the next exercise would take the same text.
    let emptied =
        [OWN_TEXT, OWN_TABLE, OWN_JOINT, OWN_CHAIN].map(|it| Action::set(it, String::new()));
    let add = Action::All(
        [with_items(&|items| items.push(item_of(&form.settings)))]
            .into_iter()
            .chain(emptied)
            .collect(),
    );
    let (is_full, refusal) =
        (assignment.items.len() >= MOST_PROBLEMS, class.refusal.as_deref().map(sentence));
    let content = html! {
        <div class="homework-stack">
            <Entry label="Title" placeholder="Homework" value={assignment.title.clone()} on_change={on_title} />
            if assignment.items.is_empty() {
                <p class="hint">{"Choose an exercise below, and add it. Each student gets numbers of their own, which follow from their name or id."}</p>
            } else {
                <ol class="homework-items">{for assignment.items.iter().enumerate().filter_map(row)}</ol>
            }
            <div class="controls">
                {exercise_choice(form)}
                <OwnMenu {form} refusal={refusal.clone()} />
                <button class="primary" disabled={is_full || refusal.is_some()} onclick={form.on(add)}>{"Add"}</button>
            </div>
            if let Some(words) = refusal.or(is_full.then(|| format!("An assignment has at most {MOST_PROBLEMS} problems."))) { <p class="problem">{words}</p> }
            <p class="hint">{"The page holds its answers, and a determined student can read them. This suits homework, not examinations."}</p>
        </div>
    };
    let back = html!(<button onclick={form.on(Action::set(PANEL, PracticePanel::Exercise))}>{"Back to the exercises"}</button>);
    html!(<Panel title="1. Set the problems" controls={back} content={Some(content)} />)
}
