//! What a student has done on an assignment: as it is kept, and as it is handed in.

use std::rc::Rc;

use super::assignment::{Assignment, hash, tidied};
use crate::app::state::packing::{deflated, inflated};
use crate::app::views::practice::attempt::{Attempt, Score};
use crate::app::views::practice::problem::Problem;

const VERSION: &str = "1";
const HEADING: &str = "Surprisal homework, version ";

/// Stands between two problems' logs. No move is written so.
const NEXT_PROBLEM: &str = "\n#\n";

/// A log of moves for each problem.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct StudentWork(pub Vec<String>);

impl StudentWork {
    /// Without the moves that made no difference, which keeps it within a gradebook's 4,096 characters.
    pub fn of(attempts: &[Rc<Attempt>]) -> Self {
        Self(attempts.iter().map(|it| it.telling_lines.join("\n")).collect())
    }

    pub fn packed(&self) -> String {
        format!("{VERSION}.{}", deflated(&self.0.join(NEXT_PROBLEM)))
    }

    pub fn unpack(packed: &str) -> Option<Self> {
        let logs = inflated(packed.strip_prefix(VERSION)?.strip_prefix('.')?).ok()?;
        Some(Self(logs.split(NEXT_PROBLEM).map(String::from).collect()))
    }

    pub fn add(&mut self, problem: usize, line: &str) {
        self.0.resize(self.0.len().max(problem + 1), String::new());
        self.0[problem] = Vec::from_iter(self.0[problem].lines().chain([line])).join("\n");
    }

    /// Whether it is `earlier`, with perhaps more done.
    pub fn continues(&self, earlier: &Self) -> bool {
        earlier.0.iter().enumerate().all(|(index, old)| {
            old.is_empty()
                || self
                    .0
                    .get(index)
                    .is_some_and(|new| format!("{new}\n").starts_with(&format!("{old}\n")))
        })
    }

    pub fn played(&self, problems: &[Rc<Problem>]) -> Vec<Rc<Attempt>> {
        let play = |(index, problem): (usize, &Rc<Problem>)| {
            let mut attempt = Attempt::new(problem.clone());
            attempt.is_marked = true;
            attempt.play(self.0.get(index).map_or("", |it| it));
            Rc::new(attempt)
        };
        problems.iter().enumerate().map(play).collect()
    }
}

/// A mark for each question that was right when it was first tried.
pub fn total_score(attempts: &[Rc<Attempt>]) -> Score {
    let sum = |part: fn(Score) -> usize| attempts.iter().map(|it| part(it.first_score())).sum();
    Score { right: sum(|it| it.right), asked: sum(|it| it.asked), total: sum(|it| it.total) }
}

#[derive(Clone, Debug, PartialEq)]
pub struct HandIn {
    pub assignment: Assignment,
    pub student: String,
    pub work: StudentWork,
}

impl HandIn {
    /// It tells a file that was damaged or edited. It is no defence against somebody who reads this code.
    fn check(&self) -> String {
        format!(
            "{:016x}",
            hash(&format!(
                "{} {} {}",
                self.assignment.id(),
                self.student,
                self.work.0.join(NEXT_PROBLEM)
            ))
        )
    }

    /// The title and the mark are there for the student, and are never read.
    pub fn file(&self, Score { right, total, .. }: Score) -> String {
        let Self { assignment, student, work } = self;
        format!(
            "{HEADING}{VERSION}\ntitle: {}\nstudent: {student}\nmark: {right} of {total}\nassignment: {}\nanswers: {}\ncheck: {}\n",
            assignment.shown_title(),
            assignment.packed(),
            work.packed(),
            self.check()
        )
    }

    /// Or what is wrong with the file.
    pub fn read(file: &str) -> Result<Self, &'static str> {
        let field = |name: &str| {
            file.lines().find_map(|line| line.trim().strip_prefix(name)).map(str::trim)
        };
        match field(HEADING) {
            Some(VERSION) => {}
            Some(_) => return Err("was made by a later version of this site"),
            None => return Err("is not a file that Hand in has made"),
        }
        let read = || {
            let assignment = Assignment::unpack(field("assignment:")?).ok()?;
            Some(Self {
                assignment,
                student: tidied(field("student:")?),
                work: StudentWork::unpack(field("answers:")?)?,
            })
        };
        read()
            .filter(|it| Some(&*it.check()) == field("check:"))
            .ok_or("is damaged, or was changed after it was handed in")
    }
}
