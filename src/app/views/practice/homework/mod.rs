//! Homework with no server. An [`assignment`] is held in a link, and gives each student their own problems. Their
//! [`work`] is a log of answers, which [`marking`] plays again. A [`roster`] gives [`papers`] to print instead.

pub mod assignment;
pub mod marking;
pub mod needs;
pub mod package;
pub mod papers;
pub mod roster;
pub mod work;
