//! The question, the box for its answer, and what is said of the last one.

use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::score::report_score;
use crate::app::format::words::{counted, quoted};
use crate::app::runtime::Published;
use crate::app::views::practice::attempt::{Attempt, AttemptMove, Feedback, Score};
use crate::app::widgets::components::{use_cell, use_environment};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub attempt: Published<Attempt>,
    pub on_move: Callback<AttemptMove>,
    /// What is offered once it is done.
    pub on_next: Option<Callback<MouseEvent>>,
    pub on_watch: Option<Callback<MouseEvent>>,
}

#[component]
pub fn Asking(Props { attempt, on_move, on_next, on_watch }: &Props) -> Html {
    let (input, result) = (use_node_ref(), use_node_ref());
    // Focus moves only after the student has acted here, since that may remove what had it.
    let has_acted = use_cell::<bool>();
    {
        let (input, result, has_acted) = (input.clone(), result.clone(), has_acted.clone());
        use_effect_with(attempt.clone(), move |_| {
            if has_acted.take() {
                input.cast::<HtmlElement>().or_else(|| result.cast()).inspect(|it| _ = it.focus());
            }
        });
    }
    {
        let (root, attempt, input, last) =
            (use_environment().highlight.root.clone(), attempt.clone(), input.clone(), use_cell());
        use_effect_with((attempt.problem.subject(), attempt.score()), move |(subject, _)| {
            input.cast::<HtmlInputElement>().inspect(|input| input.set_value(""));
            if last.replace(Some(subject.clone())).as_ref() == Some(subject) {
                report_score(&root, &attempt);
            }
        });
    }
    let go_on = on_next.clone().map(|next| {
        let has_acted = has_acted.clone();
        on_first_click(move |event| {
            has_acted.set(true);
            next.emit(event)
        })
    });
    let act = |chosen: fn(String) -> AttemptMove| {
        let (input, has_acted, on_move) = (input.clone(), has_acted.clone(), on_move.clone());
        on_first_click(move |_| {
            let typed = input.cast::<HtmlInputElement>().map(|it| it.value()).unwrap_or_default();
            let chosen = chosen(typed);
            if matches!(&chosen, AttemptMove::Answer(it) if it.is_empty()) {
                input.cast::<HtmlElement>().inspect(|it| _ = it.focus());
                return;
            }
            has_acted.set(true);
            on_move.emit(chosen);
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

    let watch = on_watch.clone().map(|watch| on_first_click(move |event| watch.emit(event)));
    let after = if attempt.restarts > 0 && !attempt.is_marked {
        format!(", after {}", counted(attempt.restarts, "new start"))
    } else {
        String::new()
    };
    let read_as = attempt.read_as.as_ref().map(|it| format!("Read as {}. ", quoted(it)));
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
                            autocorrect="off"
                            {onkeydown}
                        />
                    </label>
                    <button ref={check} class="primary" onclick={act(AttemptMove::Answer)}>{"Check"}</button>
                    <button onclick={act(|_| AttemptMove::Reveal)}>{"Show answer"}</button>
                </div>
            } else {
                <div class="asking-done controls">
                    <b ref={&result} tabindex="-1">{format!("Done: {right} of {total} right at the first try{after}.")}</b>
                    if let Some(go_on) = go_on {
                        <button class="primary" onclick={go_on}>{"Next problem"}</button>
                    }
                    <button onclick={act(|_| AttemptMove::Restart)}>{"Start again"}</button>
                    if let Some(watch) = watch {
                        <button onclick={watch}>{if attempt.problem.exercise.has_decoding() { "Watch the codec do it" } else { "See it as a picture" }}</button>
                    }
                </div>
            }
            <p class={classes!("feedback", class)} role="status">
                <b>{lead}</b>{read_as}{words}<span class="unseen">{" "}{next}</span>
            </p>
        </div>
    }
}

/// The second of a double click would act on the next question.
fn on_first_click(act: impl Fn(MouseEvent) + 'static) -> Callback<MouseEvent> {
    Callback::from(move |event: MouseEvent| {
        if event.detail() < 2 {
            act(event)
        }
    })
}
