//! The question, the box for its answer, and what is said of the last one.

use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::desk::Desk;
use super::toolbar::another_problem;
use crate::app::state::Action;
use crate::app::views::practice::attempt::{Attempt, Feedback, Score};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub desk: Desk,
}

#[component]
pub fn Asking(Props { desk }: &Props) -> Html {
    let (input, verdict) = (use_node_ref(), use_node_ref());
    // Focus moves only after the student has acted here, since that may remove what had it.
    let has_acted = use_mut_ref(|| false);
    {
        let (input, verdict, has_acted) = (input.clone(), verdict.clone(), has_acted.clone());
        use_effect(move || {
            if has_acted.take() {
                input.cast::<HtmlElement>().or_else(|| verdict.cast()).inspect(|it| _ = it.focus());
            }
        });
    }
    use_effect_with((desk.attempt().problem.title(), input.clone()), |(_, input)| {
        input.cast::<HtmlInputElement>().inspect(|input| input.set_value(""));
    });
    let go_on = {
        let has_acted = has_acted.clone();
        another_problem(&desk.app).reform(move |event: MouseEvent| {
            has_acted.replace(true);
            event
        })
    };
    let act = |change: fn(&mut Attempt, &str)| {
        let (desk, input, has_acted) = (desk.clone(), input.clone(), has_acted.clone());
        Callback::from(move |_: MouseEvent| {
            let input = input.cast::<HtmlInputElement>();
            let typed = input.as_ref().map(HtmlInputElement::value).unwrap_or_default();
            has_acted.replace(true);
            if desk.change(|attempt| change(attempt, &typed)) {
                input.inspect(|input| input.set_value(""));
            }
        })
    };
    // A form would do this, but a sandboxed frame may not submit one.
    let check = use_node_ref();
    let onkeydown = {
        let check = check.clone();
        Callback::from(move |event: KeyboardEvent| {
            if event.key() == "Enter" && !event.is_composing() {
                event.prevent_default();
                check.cast::<HtmlElement>().inspect(|button| button.click());
            }
        })
    };

    let (attempt, app) = (desk.attempt(), &desk.app);
    let Score { right, asked, total } = attempt.score();
    let (class, lead, words) = match &attempt.feedback {
        Some(Feedback::Right(reason)) => ("right", "Right. ", reason.as_str()),
        Some(Feedback::Revealed(reason)) => ("said", "", reason.as_str()),
        Some(Feedback::Hint(hint)) => ("wrong", "Not yet. ", hint.as_str()),
        Some(Feedback::Unreadable(expected)) => {
            ("said", "That could not be read. ", expected.as_str())
        }
        None => ("", "", ""),
    };
    let next = attempt.question().filter(|_| attempt.feedback.is_some()).map(|it| &it.prompt);
    html! {
        <div class="asking">
            if let Some(question) = attempt.question() {
                <div class="asking-line">
                    <label>
                        <span class="caption">{format!("Question {} of {total} ", asked + 1)}</span>
                        <b>{&question.prompt}</b>
                        <input
                            ref={&input}
                            placeholder={question.form}
                            aria-invalid={(class == "wrong").then_some("true")}
                            spellcheck="false"
                            autocapitalize="off"
                            autocomplete="off"
                            {onkeydown}
                        />
                    </label>
                    <button ref={check} class="primary" onclick={act(|attempt, typed| _ = attempt.answer(typed))}>{"Check"}</button>
                    <button onclick={act(|attempt, _| attempt.reveal())}>{"Show answer"}</button>
                </div>
            } else {
                <div class="asking-done controls">
                    <b ref={&verdict} tabindex="-1">{format!("Done: {right} of {total} right at the first try.")}</b>
                    <button class="primary" onclick={go_on}>{"Next problem"}</button>
                    <button onclick={act(|attempt, _| attempt.restart())}>{"Start again"}</button>
                    if !app.is_embedded() {
                        <button onclick={app.on(Action::Visit(attempt.problem.demonstration()))}>{"Watch the codec do it"}</button>
                    }
                </div>
            }
            <p class={classes!("feedback", class)} role="status">
                <b>{lead}</b>{words}<span class="unseen">{" "}{next}</span>
            </p>
        </div>
    }
}
