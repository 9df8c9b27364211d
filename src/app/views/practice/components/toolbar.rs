//! The choice of problem, and the pages to print.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::browser::transfer::download;
use crate::app::format::export::file::file_name;
use crate::app::state::settings::MODE;
use crate::app::state::{Action, State};
use crate::app::views::practice::descriptor::{EXERCISE, LAST_SEED, SEED};
use crate::app::views::practice::problem::{EXERCISES, Problem};
use crate::app::views::practice::worksheet::worksheet;
use crate::app::widgets::components::{
    AppContext, AppProps, Menu, Select, Switch, TaskSlot, field, use_task,
};

#[component]
pub fn Toolbar(AppProps { app }: &AppProps) -> Html {
    let (state, task) = (&app.state, use_task());
    let has_failed = use_state_eq(|| false);
    let options =
        Vec::from_iter(EXERCISE.kind.choices().into_iter().zip(EXERCISES.map(|it| it.title)));
    html! {
        <div class="practice-tools controls method-controls">
            <Select label="Exercise" {options} value={state.spelled(EXERCISE).to_owned()} on_change={app.setter(EXERCISE)} />
            <Switch app={app.clone()} setting={MODE.untyped()} />
            <>{field(SEED.untyped(), state.spelled(SEED), app.setter(SEED))}</>
            <button onclick={another_problem(app)}>{"New problem"}</button>
            // A lecturer who embeds a problem would not want its key beside it.
            if !app.is_embedded() { {printing(app, &task, &has_failed)} }
        </div>
    }
}

/// The next number, so that a class can be told to do the first five.
pub fn another_problem(app: &AppContext) -> Callback<MouseEvent> {
    let seed = app.state.setting(SEED);
    app.on(Action::set(SEED, seed % LAST_SEED + 1))
}

async fn save_worksheet(state: Rc<State>, is_all: bool, is_key: bool, title: &str) -> Option<()> {
    let (topic, seed, mut problems) = (state.setting(EXERCISE), state.setting(SEED), Vec::new());
    for exercise in EXERCISES.into_iter().filter(|it| is_all || it.topic == topic) {
        problems.push(Problem::new(exercise, state.is_decoding(), seed).await.ok()?);
    }
    let subject = if is_all { "all" } else { state.spelled(EXERCISE) };
    let name = format!("{subject} {} {seed} {title}", problems[0].mode());
    download(&file_name(&name, "html"), worksheet(&problems, is_key).as_bytes());
    Some(())
}

fn printing(app: &AppContext, task: &TaskSlot, has_failed: &UseStateHandle<bool>) -> Html {
    let button = |is_all: bool, is_key: bool| {
        let title = if is_key { "Answer key" } else { "Worksheet" };
        let (state, task, has_failed) = (app.state.clone(), task.clone(), has_failed.setter());
        let onclick = Callback::from(move |_| {
            let (saved, has_failed) =
                (save_worksheet(state.clone(), is_all, is_key, title), has_failed.clone());
            task.start(Box::pin(async move { has_failed.set(saved.await.is_none()) }));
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
            {offer("This problem", false)}
            {offer("This number in all seven exercises", true)}
            <p class="hint">{"Each is saved as a page to open and print."}</p>
            if **has_failed { <p class="problem" role="alert">{"A method could not be downloaded. Check the connection."}</p> }
        </Menu>
    }
}
