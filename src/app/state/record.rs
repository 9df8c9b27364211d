//! The work as a browser's tab keeps it through a reload. Each line is a list of pairs as in a link,
//! and its first pair says what it is. A line or a value that makes no sense is passed over.
//!
//! Logs are stored apart, and a file that is too long for the text box is not stored.

use super::action::Action;
use super::app_state::State;
use super::choices::{Key, Owner};
use super::cursor::Cursor;
use super::files::Sample;
use super::link;
use super::linked::{ExampleSetup, pairs};
use super::text_actions::sample_entry;
use super::texts::{Origin, TextEntry};
use super::view::{View, Views};
use super::work::Discarded;
use crate::compression::method::parameter::choices;
use crate::compression::method::{Family, Named, Value, registry};

choices!(Origin {
    StandIn = "stand-in", Example = "example", File = "file", Link = "link", Written = "written",
    EditedFile = "edited-file", Typed = "typed",
});

fn line(pairs: &[(&str, &str)]) -> String {
    form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish() + "\n"
}

/// `kind` is `choice`, `overruled`, or `was` for a part of what was last `discarded`.
fn choice_line(kind: &str, Key { owner, name }: &Key, value: Option<&Value>) -> String {
    let owner = match owner {
        Owner::Page => ("page", ""),
        Owner::View(title) => ("view", *title),
        Owner::Method(name) => ("method", *name),
        Owner::Code(name) => ("code", *name),
        Owner::Image(name) => ("image", &**name),
        Owner::Log(subject) => ("log", &**subject),
    };
    let value = value.map(Value::to_string);
    line(&[&[(kind, *name), owner], value.as_deref().map(|it| ("value", it)).as_slice()].concat())
}

fn text_line(kind: &str, entry: &TextEntry) -> String {
    let text = if entry.sample.is_some() { String::new() } else { entry.text.to_string() };
    line(&[
        (kind, &entry.id.to_string()),
        ("origin", entry.origin.name()),
        ("name", &entry.name),
        ("sample", entry.sample.map_or("", |it| it.name)),
        ("example", entry.example.as_ref().map_or("", |it| &it.link)),
        ("text", &text),
    ])
}

impl State {
    pub fn record(&self) -> String {
        let (work, place) = (&self.work, &self.place);
        let cursor = match place.cursor {
            None => ("cursor", String::new()),
            Some(Cursor::End) => ("end", String::new()),
            Some(Cursor::Step(step)) => ("step", step.to_string()),
            Some(Cursor::Offset(offset)) => ("offset", offset.to_string()),
        };
        let mut record = line(&[
            ("place", place.view.title),
            (cursor.0, &cursor.1),
            ("hides-text", &place.hides_text.to_string()),
            ("offers-recent", &place.offers_recent.to_string()),
            ("links", &self.links.to_string()),
            ("last-id", &work.texts.last_id.to_string()),
        ]);
        let is_stored = |it: &&TextEntry| {
            it.sample.is_some() || it.file.iter().all(|it| it.document.fits_the_box)
        };
        record.extend(work.texts.open.iter().filter(is_stored).map(|it| text_line("open", it)));
        record.extend(work.texts.recent.iter().filter(is_stored).map(|it| text_line("recent", it)));
        record.extend(work.methods.iter().flatten().map(|it| line(&[("chosen", it.name)])));
        record.extend(
            work.leads
                .iter()
                .map(|(view, &it)| line(&[("lead", view), ("family", &(it as u8).to_string())])),
        );
        for (key, value) in work.choices.iter().filter(|it| !matches!(it.0.owner, Owner::Log(_))) {
            record += &choice_line(
                if place.overruled.contains(key) { "overruled" } else { "choice" },
                key,
                Some(value),
            );
        }
        for Discarded { view, method, values } in &work.discarded {
            record += &line(&[("discarded", view.title), ("method", method.name)]);
            record
                .extend(values.iter().map(|(key, value)| choice_line("was", key, value.as_ref())));
        }
        record
    }

    /// The state at an address, in a tab that has this record. The page's own addresses have a bookmark.
    pub fn resume(views: Views, record: &str, link: &str, bookmark: Option<&str>) -> Self {
        let mut state = Self::new(views);
        record.lines().for_each(|line| _ = state.read_line(&pairs(line)));
        // The open text was a file, which is gone.
        if let Some(id) = state.work.texts.own().map(|it| it.id)
            && bookmark.is_some_and(|it| !it.ends_with(" 0"))
            && state.work.texts.open.is_none()
        {
            state.work.texts.recall(id);
        }
        state.resolve();
        state.come_to(link, bookmark);
        state
    }

    /// Follows a change of address.
    pub fn come_to(&mut self, link: &str, bookmark: Option<&str>) {
        let (steps, rest): (Vec<_>, Vec<_>) =
            pairs(link).into_iter().partition(|it| it.0 == "step");
        match bookmark {
            Some(bookmark) => {
                self.apply(Action::Return { link: link.into(), bookmark: bookmark.into() })
            }
            // Entering the same address again, or forcing a reload, loses the bookmark.
            None if self.links > 0 && rest == pairs(&link::write(self, None)) => {
                let step = steps.last().and_then(|it| it.1.parse().ok());
                self.apply(Action::Move(step.map_or(Cursor::End, Cursor::Step)));
            }
            None => self.apply(Action::Load(link.into())),
        }
    }

    fn view_titled(&self, title: &str) -> Option<&'static View> {
        self.views.iter().copied().find(|it| it.title == title)
    }

    fn read_line(&mut self, pairs: &[(String, String)]) -> Option<()> {
        let (kind, subject) = pairs.first()?;
        let field = |name: &str| pairs[1..].iter().find(|it| it.0 == name).map(|it| &*it.1);
        let number = |name: &str| field(name)?.parse::<usize>().ok();
        match &**kind {
            "place" => {
                self.place.view = self.view_titled(subject)?;
                let at = number("step").map(Cursor::Step).or(number("offset").map(Cursor::Offset));
                self.place.cursor = at.or(field("end").map(|_| Cursor::End));
                self.place.hides_text = field("hides-text") == Some("true");
                self.place.offers_recent = field("offers-recent") == Some("true");
                (self.links, self.work.texts.last_id) =
                    (number("links")? as u32, number("last-id")? as u32);
            }
            "open" | "recent" => {
                let text = TextEntry::new(Origin::named(field("origin")?)?, field("text")?.into());
                let example = field("example").filter(|it| !it.is_empty());
                let entry = TextEntry {
                    id: subject.parse().ok()?,
                    name: field("name")?.into(),
                    example: example.map(|link| ExampleSetup::read(self.views, link)),
                    ..Sample::named(field("sample")?).map_or(text, sample_entry)
                };
                if kind == "open" {
                    self.work.texts.open = Some(entry)
                } else {
                    self.work.texts.recent.push(entry)
                }
            }
            "chosen" => {
                let method = registry::find(subject)?;
                self.work.methods[method.family() as usize] = Some(method);
            }
            "lead" => {
                let title = self.view_titled(subject)?.title;
                self.work.leads.insert(title, *Family::ALL.get(number("family")?)?);
            }
            "discarded" => {
                let (view, method) =
                    (self.view_titled(subject)?, registry::find(field("method")?)?);
                self.work.discarded.push(Discarded { view, method, values: Vec::new() });
            }
            "choice" | "overruled" | "was" => {
                let owner = self.read_owner(pairs.get(1)?)?;
                let parameter = self.parameter(&owner, subject)?;
                let key = Key { owner, name: parameter.name };
                let value = field("value").and_then(|it| parameter.kind.read(it));
                if kind == "was" {
                    self.work.discarded.last_mut()?.values.push((key, value));
                } else {
                    self.place.overruled.extend((kind == "overruled").then(|| key.clone()));
                    self.work.choices.insert(key, value?);
                }
            }
            _ => {}
        }
        Some(())
    }

    fn read_owner(&self, (kind, name): &(String, String)) -> Option<Owner> {
        Some(match &**kind {
            "page" => Owner::Page,
            "view" => Owner::View(self.view_titled(name)?.title),
            "method" => Owner::Method(registry::find(name)?.name),
            "code" => Owner::Code(registry::find(name)?.name),
            "image" => Owner::Image(name.clone()),
            "log" => Owner::Log(name.clone()),
            _ => return None,
        })
    }
}
