//! The three ways to hand an assignment out: by a link, on paper, and in a gradebook.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use crate::app::browser::transfer::download;
use crate::app::browser::{address, assets};
use crate::app::format::export::file::file_name;
use crate::app::format::words::{counted, sentence};
use crate::app::state::snippets::{LONGEST_LINK, ONE_PAGE, one_page};
use crate::app::state::{Action, linked::VERSION};
use crate::app::views::practice::descriptor::{ASSIGNMENT, PANEL, PracticePanel, VIEW};
use crate::app::views::practice::homework::assignment::Assignment;
use crate::app::views::practice::homework::needs::HomeworkData;
use crate::app::views::practice::homework::package::package;
use crate::app::views::practice::homework::papers::ClassPapers;
use crate::app::views::practice::homework::roster::{COLUMN, ROSTER, Roster};
use crate::app::widgets::components::{
    Entry, EntryKind, Form, Panel, Snippet, ViewProps, use_task,
};
use crate::compression::method::Named;
use crate::compression::on_demand::Asset;
use crate::compression::pause::Work;

fn link(assignment: &Assignment, panel: PracticePanel) -> String {
    format!(
        "v={VERSION}&view={}&{}={}&{}={}",
        VIEW.name(),
        PANEL.name,
        panel.name(),
        ASSIGNMENT.name,
        assignment.packed()
    )
}

async fn scorm(assignment: Assignment) -> Result<Vec<u8>, String> {
    let link = link(&assignment, PracticePanel::Gradebook) + "&embed=1";
    let page = Asset::File(ONE_PAGE)
        .load(async move || one_page(&assets::text(ONE_PAGE).await?, &link))
        .await;
    package(&assignment, &page).map_err(|it| it.to_string())
}

#[component]
pub fn HandingOut(ViewProps { form, data }: &ViewProps<HomeworkData>) -> Html {
    let (task, outcome) = (use_task(), use_state_eq(|| None::<String>));
    let (Some(class), Some(assignment)) =
        (&data.class, data.assignment.as_ref().ok().filter(|it| !it.items.is_empty()))
    else {
        return html!(<Panel title="2. Hand it out" content={Some(html!(<p class="hint">{"Once it has a problem, you can hand it out by a link, on paper, or in a gradebook."}</p>))} />);
    };
    let offer = |label: &'static str,
                 extension,
                 is_ready: bool,
                 make: Box<dyn Fn() -> Work<'static, Result<Vec<u8>, String>>>| {
        let (task, outcome) = (task.clone(), outcome.setter());
        let name = file_name(
            &format!("{} {}", label.split(' ').next().unwrap_or(label), assignment.shown_title()),
            extension,
        );
        let onclick = move |_| {
            let (file, name, outcome) = (make(), name.clone(), outcome.clone());
            outcome.set(Some("Making the file…".into()));
            task.start(Box::pin(async move {
                outcome.set(
                    file.await.map(|bytes| download(&name, &bytes)).err().map(|it| sentence(&it)),
                )
            }));
        };
        html!(<button disabled={!is_ready} {onclick}>{label}</button>)
    };
    let roster = class.roster.as_ref().map(|it| Result::as_ref(it));
    let students = roster.and_then(Result::ok).map(|it| it.students.clone()).unwrap_or_default();
    let paper = |(kind, label, extension): (ClassPapers, _, _)| {
        let given = (assignment.clone(), students.clone());
        offer(
            label,
            extension,
            !students.is_empty(),
            Box::new(move || {
                let (assignment, students) = given.clone();
                Box::pin(
                    async move { kind.write(&assignment, &students).await.map(String::into_bytes) },
                )
            }),
        )
    };
    let (page, packed) = (address::page(), assignment.clone());
    let [for_students, own] = [PracticePanel::Homework, PracticePanel::Set]
        .map(|it| format!("{page}#{}", link(assignment, it)));
    let content = html! {
        <div class="homework-stack">
            <div class="snippets">
                <Snippet label="Students’ link" text={Some(for_students.clone())} />
                <Snippet label="Your link" purpose="to mark later" text={Some(own)} />
            </div>
            <p class="hint">
                {"Any change to the title or the problems makes a new assignment, with other numbers."}
                if for_students.len() > LONGEST_LINK { {" This link is so long that a mail program may cut it."} }
                if address::is_local(&page) { {" These links work only on this computer, until the site is published."} }
            </p>
            <Entry label="On paper: paste the class list" shape={EntryKind::Lines} value={class.pasted.clone()} on_change={form.dispatch.reform(|lines| Action::Note { subject: ROSTER, lines })} />
            {roster.map(|it| it.map_or_else(|cause| html!(<p class="problem" role="alert">{sentence(cause)}</p>), |it| reading(form, it)))}
            <div class="controls">
                <>{for ClassPapers::ALL.map(paper)}</>
                <span class="homework-scorm"><span class="hint">{"For a gradebook:"}</span>{offer("SCORM package", "zip", true, Box::new(move || Box::pin(scorm(packed.clone()))))}</span>
            </div>
            <p class="hint" role="status">{outcome.as_deref()}</p>
        </div>
    };
    html!(<Panel title="2. Hand it out" content={Some(content)} />)
}

/// How the list was read, with the other readings beside it.
fn reading(form: &Form, Roster { students, columns, column, repeated }: &Roster) -> Html {
    let onchange = form.dispatch.reform(|event: Event| Action::Note {
        subject: COLUMN,
        lines: event.target_unchecked_into::<HtmlSelectElement>().value(),
    });
    let named = match &students[..] {
        [first, second, _, .., last] => format!("{first}, {second}, … {last}"),
        few => few.join(", "),
    };
    html! {
        if !students.is_empty() {
            <div class="homework-reading">
                <p role="status">{format!("{}: ", counted(students.len(), "student"))}<bdi>{named}</bdi></p>
                if columns.len() > 1 {
                    <select aria-label="Go by" {onchange}>for it in columns { <option selected={it == column}>{it}</option> }</select>
                }
            </div>
            if !repeated.is_empty() {
                <p class="problem" role="alert">{format!("More than once, and printed once: {}. If they are different people, go by their ids.", repeated.join(", "))}</p>
            }
        }
    }
}
