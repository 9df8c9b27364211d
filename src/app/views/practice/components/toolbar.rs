//! The choice of problem, and the pages to print.

use yew::prelude::*;

use super::own_menu::{OwnMenu, Props};
use crate::app::browser::transfer::download;
use crate::app::format::export::file::file_name;
use crate::app::state::Action;
use crate::app::state::settings::{Direction, MODE};
use crate::app::views::practice::descriptor::{EXERCISE, LAST_SEED, PANEL, PracticePanel, SEED};
use crate::app::views::practice::problem::{EXERCISES, Problem, ProblemChoice, exercise_on};
use crate::app::views::practice::worksheet::worksheet;
use crate::app::widgets::components::{Form, Menu, Select, TaskSlot, use_task};
use crate::compression::method::Values;

#[component]
pub fn Toolbar(Props { form, refusal }: &Props) -> Html {
    let task = use_task();
    let is_own = ProblemChoice::of(&form.settings).is_own();
    // The other direction, or another exercise, would show the text of an embedded problem.
    if is_own && form.is_embedded() {
        return Html::default();
    }
    html! {
        <div class="practice-tools controls method-controls">
            {exercise_choice(form)}
            if !is_own {
                {form.field(SEED)}
                <button data-short="New" onclick={another_problem(form)}>{"New problem"}</button>
            }
            // A lecturer who embeds a problem would not want its key beside it.
            if !form.is_embedded() {
                <div class="practice-menus">
                    <OwnMenu {form} refusal={refusal.clone()} />
                    {printing(form, &task, refusal.as_deref())}
                    <button data-short="Homework" onclick={form.on(Action::set(PANEL, PracticePanel::Set))}>{"Set homework"}</button>
                </div>
            }
        </div>
    }
}

pub fn exercise_choice(form: &Form) -> Html {
    let options =
        Vec::from_iter(EXERCISE.kind.choices().into_iter().zip(EXERCISES.map(|it| it.title)));
    html! {
        <>
            <Select label="Exercise" {options} value={form.settings.spelled(EXERCISE)} on_change={form.setter(EXERCISE)} />
            if exercise_on(form.setting(EXERCISE)).has_decoding() { {form.switch(MODE)} }
        </>
    }
}

/// The next number, so that a class can be told to do the first five.
pub fn another_problem(form: &Form) -> Callback<MouseEvent> {
    let seed = form.setting(SEED);
    form.on(Action::set(SEED, seed % LAST_SEED + 1))
}

async fn save_worksheet(settings: Values, is_all: bool, is_key: bool, title: &str) -> Option<()> {
    let (seed, mut problems) = (settings.value(SEED), Vec::new());
    if is_all {
        for exercise in EXERCISES {
            problems.push(
                Problem::new(exercise, settings.value(MODE) == Direction::Decode, seed)
                    .await
                    .ok()?,
            );
        }
    } else {
        problems.push(ProblemChoice::of(&settings).set().await.ok()?);
    }
    let subject = if is_all { "all".into() } else { settings.spelled(EXERCISE) };
    let number = problems[0].fingerprint().unwrap_or_else(|| seed.to_string());
    let name = format!("{subject} {} {number} {title}", problems[0].mode());
    download(&file_name(&name, "html"), worksheet(&problems, is_key).as_bytes());
    Some(())
}

fn printing(form: &Form, task: &TaskSlot, refusal: Option<&str>) -> Html {
    let button = |is_all: bool, is_key: bool| {
        let title = if is_key { "Answer key" } else { "Worksheet" };
        let (settings, task) = (form.settings.clone(), task.clone());
        let onclick = Callback::from(move |_| {
            let saved = save_worksheet(settings.clone(), is_all, is_key, title);
            task.start(Box::pin(async move { _ = saved.await }));
        });
        html!(<button {onclick}>{title}</button>)
    };
    let offer = |caption: &'static str, is_all: bool| {
        html! {
            <div class="offer" role="group" aria-label={caption}>
                <p class="caption">{caption}</p>{button(is_all, false)}{button(is_all, true)}
            </div>
        }
    };
    html! {
        <Menu label="Print" class="menu-form">
            if let Some(refusal) = refusal {
                <p class="problem">{refusal}</p>
            } else {
                {offer("This problem", false)}
                if !ProblemChoice::of(&form.settings).is_own() { {offer("This number in every exercise", true)} }
                <p class="hint">{"Each is saved as a page to open and print."}</p>
            }
        </Menu>
    }
}
