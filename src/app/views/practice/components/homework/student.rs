//! An assignment as a student does it.

use std::rc::Rc;

use by_address::ByAddress;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::storage::WorkStore;
use crate::app::browser::transfer::download;
use crate::app::format::export::file::file_name;
use crate::app::format::words::{counted, sentence};
use crate::app::views::practice::attempt::{Attempt, AttemptMove, Score};
use crate::app::views::practice::components::asking::Asking;
use crate::app::views::practice::components::problem::problem_panels;
use crate::app::views::practice::homework::assignment::{Assignment, identity, numbered, tidied};
use crate::app::views::practice::homework::work::{HandIn, StudentWork, total_score};
use crate::app::views::practice::problem::Problem;
use crate::app::widgets::components::{Entry, use_environment, use_task};

const RULES: &str = "Each question that you get right at the first try earns a mark. A shown answer or a new start earns none back.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub assignment: Assignment,
    pub is_in_gradebook: bool,
}

#[component]
pub fn Student(Props { assignment, is_in_gradebook }: &Props) -> Html {
    let (is_preview, task) = (use_environment().is_preview, use_task());
    let store = use_memo((), |()| WorkStore::new(assignment.id(), *is_in_gradebook, is_preview));
    let (student, typed, problems) =
        (use_state(|| store.last_student()), use_state(String::new), use_state(|| None));
    {
        let (assignment, problems) = (assignment.clone(), problems.setter());
        use_effect_with(Option::clone(&student), move |student| {
            problems.set(None);
            if let Some(student) = student.clone() {
                task.start(Box::pin(async move {
                    problems.set(Some(
                        assignment.problems_for(&student).await.map(|it| ByAddress(Rc::new(it))),
                    ))
                }));
            }
        });
    }
    let begin_as = |name: Option<String>| {
        let (student, store) = (student.setter(), store.clone());
        Callback::from(move |_| {
            store.note_student(name.as_deref().unwrap_or_default());
            student.set(name.clone());
        })
    };
    let start = use_node_ref();
    match (Option::clone(&student), Option::clone(&problems)) {
        (Some(student), Some(Ok(problems))) => {
            html!(<Doing assignment={assignment.clone()} {student} {problems} store={ByAddress(store.clone())} on_leave={begin_as(None)} />)
        }
        (Some(_), Some(Err(cause))) => html!(<p class="notice" role="alert">{sentence(&cause)}</p>),
        (Some(_), None) => html!(<p class="progress" data-busy="">{"Setting your problems"}</p>),
        (None, _) => {
            let (setter, button) = (typed.setter(), start.clone());
            let onkeydown = move |event: KeyboardEvent| {
                _ = button
                    .cast::<HtmlElement>()
                    .filter(|_| event.key() == "Enter" && !event.is_composing())
                    .map(|it| it.click())
            };
            html! {
                <section class="homework-welcome card homework-stack" {onkeydown}>
                    <h2 dir="auto">{assignment.shown_title()}</h2>
                    <p>{format!("It has {}, with numbers of your own. {RULES}", counted(assignment.items.len(), "problem"))}</p>
                    <Entry label="Your name, or your id if you were asked for that" value={String::clone(&typed)} on_change={move |it| setter.set(it)} />
                    <button ref={start} class="primary" disabled={identity(&typed).is_empty()} onclick={begin_as(Some(tidied(&typed)))}>{"Start"}</button>
                    <p class="hint">
                        if *is_in_gradebook { {"No gradebook was found around this page. "} }
                        {"You can stop, and come back to it in this browser. At the end, Hand in gives you a file for your lecturer."}
                    </p>
                </section>
            }
        }
    }
}

#[derive(PartialEq, Properties)]
struct DoingProps {
    assignment: Assignment,
    student: String,
    problems: ByAddress<Rc<Vec<Rc<Problem>>>>,
    store: ByAddress<Rc<WorkStore>>,
    on_leave: Callback<MouseEvent>,
}

#[component]
fn Doing(DoingProps { assignment, student, problems, store, on_leave }: &DoingProps) -> Html {
    let stored = {
        let (store, student) = (store.clone(), student.clone());
        move || store.work(&student).and_then(|it| StudentWork::unpack(&it)).unwrap_or_default()
    };
    let attempts = use_state(|| stored().played(problems));
    let is_done = |it: &Attempt| it.first_score().asked == it.score().total;
    let (current, news) = (
        use_state_eq(|| attempts.iter().position(|it| !is_done(it)).unwrap_or(0)),
        use_state_eq(|| None::<String>),
    );
    // Another tab may have gone further, and what it did must count.
    let latest = {
        let own = StudentWork::of(&attempts);
        move || Some(stored()).filter(|it| !own.continues(it)).ok_or_else(|| own.clone())
    };
    let on_move = {
        let (attempts, news, index, latest) =
            (attempts.clone(), news.setter(), *current, latest.clone());
        let (problems, store, student) = (problems.clone(), store.clone(), student.clone());
        Callback::from(move |chosen: AttemptMove| match latest() {
            Ok(newer) => {
                attempts.set(newer.played(&problems));
                news.set(Some(
                    "You had gone further in another tab, so this one has caught up.".into(),
                ));
            }
            Err(mut work) => {
                work.add(index, &chosen.line());
                let played = work.played(&problems);
                let is_kept =
                    store.save(&student, &StudentWork::of(&played).packed(), total_score(&played));
                news.set((!is_kept).then(|| "Your work could not be saved here. Keep this page open until you have handed it in.".into()));
                attempts.set(played);
            }
        })
    };
    let hand_in = {
        let (assignment, student, problems, store, news) =
            (assignment.clone(), student.clone(), problems.clone(), store.clone(), news.setter());
        move |_| {
            let work = latest().unwrap_or_else(|own| own);
            let score = total_score(&work.played(&problems));
            let done = if store
                .gradebook
                .as_ref()
                .is_some_and(|it| it.save(&work.packed(), score) && it.complete())
            {
                "Your mark is in the gradebook.".into()
            } else {
                let name = file_name(&format!("{student} {}", assignment.shown_title()), "txt");
                download(
                    &name,
                    HandIn { assignment: assignment.clone(), student: student.clone(), work }
                        .file(score)
                        .as_bytes(),
                );
                format!("Give your lecturer the file {name}, which is among your downloads.")
            };
            let left = Some(score.total - score.asked).filter(|&it| it > 0);
            news.set(Some(
                done + &left
                    .map(|it| {
                        format!(
                            " It lacks {}: you can go on, and hand in again.",
                            counted(it, "answer")
                        )
                    })
                    .unwrap_or_default(),
            ));
        }
    };
    let go_to = |index: usize| {
        let current = current.setter();
        Callback::from(move |_| current.set(index))
    };
    let chip = |(index, attempt): (usize, &Rc<Attempt>)| {
        let (Score { asked, total, .. }, title) =
            (attempt.first_score(), numbered(index, &attempt.problem));
        html! {
            <button aria-pressed={(index == *current).to_string()} aria-label={format!("{title}: {asked} of {total} answered")} {title} onclick={go_to(index)}>
                <b>{index + 1}</b><progress max={total.to_string()} value={asked.to_string()} aria-hidden="true" />{is_done(attempt).then_some("✓")}
            </button>
        }
    };
    let (attempt, Score { right, asked, total }) = (&attempts[*current], total_score(&attempts));
    let next = (1..attempts.len())
        .map(|it| (*current + it) % attempts.len())
        .find(|&it| !is_done(&attempts[it]));
    let asking = html!(<Asking attempt={ByAddress(attempt.clone())} {on_move} on_next={next.map(go_to)} on_watch={None} />);
    let name = store
        .gradebook
        .as_ref()
        .map(|it| it.student()[1].clone())
        .filter(|it| !it.is_empty())
        .unwrap_or(student.clone());
    html! {
        <>
            <div class="homework-bar card">
                <div class="homework-who">
                    <h2 dir="auto">{assignment.shown_title()}</h2>
                    <bdi>{name}</bdi>
                    if store.gradebook.is_none() { <button onclick={on_leave}>{"Not you?"}</button> }
                </div>
                <div class="homework-problems" role="group" aria-label="Problems">{for attempts.iter().enumerate().map(chip)}</div>
                <p title={RULES}><b>{counted(right, "mark")}</b>{format!(", {asked} of {total} answered")}</p>
                <button class={classes!((asked == total).then_some("primary"))} onclick={hand_in}>{"Hand in"}</button>
                <p class="homework-news" role="status">{news.as_deref()}</p>
            </div>
            {problem_panels(numbered(*current, &attempt.problem), Some(Ok((attempt, asking))))}
        </>
    }
}
