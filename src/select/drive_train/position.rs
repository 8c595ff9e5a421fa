//! One place in a drive train, and the answer of its own calculator.

use crate::duty::Field;
use crate::select::{Note, Outcome, Series, Step};
use crate::text::{Arg, Message, Text, drive_train as text};
use crate::units::{Speed, Torque};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    MotorCoupling,
    OutputCoupling,
    /// On the gearbox's input shaft.
    FastBackstop,
    /// On the pulley's shaft.
    SlowBackstop,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pulley {
    Only,
    Primary,
    Secondary,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Position {
    pub role: Role,
    pub pulley: Pulley,
    /// One part for each drive on the pulley.
    pub quantity: usize,
    pub speed: Option<Speed>,
    /// Of the motors that the part carries or holds, before any service factor.
    pub torque: Option<Torque>,
    /// From the train's fields to this position's duty.
    pub steps: Vec<Step>,
    pub notes: Vec<Note>,
    /// For the vendor: what the position's own duty cannot describe, such as the motors of a tandem.
    pub remark: Option<Message>,
    /// The reasons to consult that only the whole machine knows of.
    pub referrals: Vec<Message>,
    /// The fields of the train that some of its series need.
    pub missing: Vec<&'static Field>,
    pub outcome: Outcome,
}

impl Role {
    pub const ALL: [Self; 4] = [Self::MotorCoupling, Self::OutputCoupling, Self::FastBackstop, Self::SlowBackstop];

    pub fn title(self) -> Text {
        match self {
            Self::MotorCoupling => text::MOTOR_COUPLING,
            Self::OutputCoupling => text::OUTPUT_COUPLING,
            Self::FastBackstop => text::FAST_BACKSTOP,
            Self::SlowBackstop => text::SLOW_BACKSTOP,
        }
    }

    pub fn is_backstop(self) -> bool {
        matches!(self, Self::FastBackstop | Self::SlowBackstop)
    }

    /// Whether its shaft turns with the pulley, and not with the motor.
    pub fn is_slow(self) -> bool {
        matches!(self, Self::OutputCoupling | Self::SlowBackstop)
    }
}

impl Pulley {
    pub fn title(self) -> Option<Text> {
        match self {
            Self::Only => None,
            Self::Primary => Some(text::PRIMARY_PULLEY),
            Self::Secondary => Some(text::SECONDARY_PULLEY),
        }
    }
}

impl Position {
    pub fn id(&self) -> &'static str {
        let id = match self.role {
            Role::MotorCoupling => "secondary-motor-coupling",
            Role::OutputCoupling => "secondary-output-coupling",
            Role::FastBackstop => "secondary-fast-backstop",
            Role::SlowBackstop => "secondary-slow-backstop",
        };
        if self.pulley == Pulley::Secondary { id } else { id.trim_start_matches("secondary-") }
    }

    pub fn title(&self) -> Arg {
        let title = self.role.title();
        self.pulley.title().map_or(title.into(), |pulley| text::on_pulley(title, pulley).into())
    }

    /// Refers every series. The reason travels as a remark, since the position's own duty cannot state it.
    pub fn refer(&mut self, reason: Message) {
        self.outcome.series.iter_mut().for_each(|series| series.refer(&reason));
        self.referrals.push(reason.clone());
        self.add_remark(reason);
    }

    pub fn add_remark(&mut self, remark: Message) {
        self.remark = Some(self.remark.take().map_or(remark.clone(), |earlier| text::both_remarks(earlier, remark)));
    }

    /// The series to show in place: the leading pick, or else the series that best says why there is none.
    pub fn leading(&self) -> Option<&Series> {
        self.outcome.ranked().first().copied()
    }
}
