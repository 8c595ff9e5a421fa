//! Dimensions and their units, with exact conversion factors.

use super::UnitSystem;
use symbols::*;

/// What a number measures. Each variant names its base unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dimension {
    /// A count or a factor.
    Number,
    /// %.
    Percent,
    /// kW.
    Power,
    /// rpm.
    Speed,
    /// mm.
    Length,
    /// m.
    Distance,
    /// N·m.
    Torque,
    /// kN·m.
    Moment,
    /// kN.
    Force,
    /// °C.
    Temperature,
    /// Degrees.
    Angle,
    /// t/h.
    Throughput,
    /// h.
    Time,
    /// kg.
    Mass,
    /// kg·m².
    Inertia,
    /// kW/rpm.
    PowerPerSpeed,
    /// m/s.
    SurfaceSpeed,
    /// MPa.
    Stress,
    /// s.
    Duration,
    /// m².
    Area,
    /// Hz.
    Frequency,
    /// N.
    Pull,
    /// kg/m.
    LinearMass,
}

/// A unit of measure.
#[derive(Debug, PartialEq)]
pub(crate) struct Unit {
    pub(crate) symbol: &'static str,
    /// Every accepted spelling as [`spelling`] leaves it, separated by spaces.
    spellings: &'static str,
    /// In a unit common to every dimension that accepts this one.
    size: f64,
    zero: f64,
}

const POUND_KG: f64 = 0.453_592_37;
const GRAVITY: f64 = 9.806_65;
const POUND_N: f64 = POUND_KG * GRAVITY;
const HORSEPOWER_KW: f64 = 550.0 * 0.3048 * POUND_N / 1000.0;

pub(crate) mod symbols {
    use super::*;

    const fn unit(symbol: &'static str, spellings: &'static str, size: f64) -> Unit {
        Unit { symbol, spellings, size, zero: 0.0 }
    }

    pub static ONE: Unit = unit("", "x ×", 1.0);
    pub static PERCENT: Unit = unit("%", "% pct percent", 1.0);
    pub static KW: Unit = unit("kW", "kw", 1.0);
    pub static CV: Unit = unit("cv", "cv ps", 75.0 * GRAVITY / 1000.0);
    pub static HP: Unit = unit("hp", "hp bhp", HORSEPOWER_KW);
    pub static WATT: Unit = unit("W", "w", 0.001);
    pub static MW: Unit = unit("MW", "mw", 1000.0);
    pub static RPM: Unit = unit("rpm", "rpm r/min rev/min rot/min 1/min /min min1 min⁻¹", 1.0);
    pub static HZ: Unit = unit("Hz", "hz hertz", 1.0);
    pub static MM: Unit = unit("mm", "mm", 1.0);
    pub static CM: Unit = unit("cm", "cm", 10.0);
    pub static METRE: Unit = unit("m", "m", 1000.0);
    pub static INCH: Unit = unit("in", "in inch inches \" '' pol polegada polegadas pulg plg pulgada pulgadas", 25.4);
    pub static FOOT: Unit = unit("ft", "ft feet foot ' pé pés pie pies", 304.8);
    pub static M2: Unit = unit("m²", "m² m2 sqm", 1.0);
    pub static FT2: Unit = unit("ft²", "ft² ft2 sqft pie² pie2", 0.3048 * 0.3048);
    pub static NM: Unit = unit("N·m", "nm", 1.0);
    pub static KNM: Unit = unit("kN·m", "knm", 1000.0);
    pub static DANM: Unit = unit("daN·m", "danm", 10.0);
    pub static KGFM: Unit = unit("kgf·m", "kgfm kgm mkgf", GRAVITY);
    pub static TFM: Unit = unit("tf·m", "tfm tm", 1000.0 * GRAVITY);
    pub static LBF_FT: Unit = unit("lbf·ft", "lbfft lbft ftlb ftlbf ftlbs lbsft lbpie lbfpie pielb", POUND_N * 0.3048);
    pub static LBF_IN: Unit =
        unit("lbf·in", "lbfin lbin inlb inlbf inlbs lbsin lbpol lbfpol lbpulg lbfpulg", POUND_N * 0.0254);
    pub static KN: Unit = unit("kN", "kn", 1.0);
    pub static NEWTON: Unit = unit("N", "n", 0.001);
    pub static KGF: Unit = unit("kgf", "kgf kg", GRAVITY / 1000.0);
    pub static TF: Unit = unit("tf", "tf t", GRAVITY);
    pub static LBF: Unit = unit("lbf", "lbf lb lbs", POUND_N / 1000.0);
    pub static KIP: Unit = unit("kip", "kip kips", POUND_N);
    pub static CELSIUS: Unit = unit("°C", "°c c degc", 1.0);
    pub static FAHRENHEIT: Unit = Unit { symbol: "°F", spellings: "°f f degf", size: 5.0 / 9.0, zero: 32.0 };
    pub static DEGREE: Unit = unit("°", "° deg degree degrees grau graus grado grados", 1.0);
    pub static TPH: Unit = unit("t/h", "t/h tph mtph tm/h tmph", 1.0);
    pub static STPH: Unit = unit("stph", "stph st/h", 2.0 * POUND_KG);
    pub static HOUR: Unit = unit("h", "h hr hrs hour hours hora horas", 1.0);
    pub static SECOND: Unit = unit("s", "s sec seg second seconds segundo segundos", 1.0);
    pub static KG: Unit = unit("kg", "kg", 1.0);
    pub static TONNE: Unit = unit("t", "t", 1000.0);
    pub static POUND: Unit = unit("lb", "lb lbs", POUND_KG);
    pub static KG_M2: Unit = unit("kg·m²", "kgm² kgm2", 1.0);
    pub static LB_FT2: Unit = unit("lb·ft²", "lbft² lbft2", POUND_KG * 0.3048 * 0.3048);
    pub static KG_PER_M: Unit = unit("kg/m", "kg/m kgm", 1.0);
    pub static LB_PER_FT: Unit = unit("lb/ft", "lb/ft lbs/ft lb/pie", POUND_KG / 0.3048);
    pub static KW_PER_RPM: Unit = unit("kW/rpm", "kw/rpm", 1.0);
    pub static HP_PER_RPM: Unit = unit("hp/rpm", "hp/rpm", HORSEPOWER_KW);
    pub static MPA: Unit = unit("MPa", "mpa n/mm² n/mm2", 1.0);
    pub static KSI: Unit = unit("ksi", "ksi", 1000.0 * POUND_N / (25.4 * 25.4));
    pub static PSI: Unit = unit("psi", "psi", POUND_N / (25.4 * 25.4));
    pub static KGF_PER_MM2: Unit = unit("kgf/mm²", "kgf/mm² kgf/mm2 kg/mm² kg/mm2", GRAVITY);
    pub static M_PER_S: Unit = unit("m/s", "m/s mps", 1.0);
    pub static FT_PER_MIN: Unit = unit("ft/min", "ft/min fpm pie/min pies/min", 0.3048 / 60.0);
    pub static M_PER_MIN: Unit = unit("m/min", "m/min", 1.0 / 60.0);
}

/// A unit's name without case, spaces or the marks that join its parts: `N·m`, `N.m` and `Nm` are one spelling.
pub(crate) fn spelling(text: &str) -> String {
    let same_mark = |c: char| match c {
        'º' | '˚' => '°',
        '″' | '”' | '“' => '"',
        '′' | '’' => '\'',
        'É' => 'é',
        _ => c.to_ascii_lowercase(),
    };
    text.chars().filter(|c| !c.is_whitespace() && !".-·⋅*^".contains(*c)).map(same_mark).collect()
}

impl Dimension {
    /// The dimensions that the JavaScript API names.
    pub(crate) fn from_id(id: &str) -> Option<Self> {
        match id {
            "power" => Some(Self::Power),
            "speed" => Some(Self::Speed),
            "length" => Some(Self::Length),
            "torque" => Some(Self::Torque),
            "force" => Some(Self::Force),
            "temperature" => Some(Self::Temperature),
            _ => None,
        }
    }

    /// The base unit, the US unit if it differs, then any others.
    pub(crate) fn units(self) -> &'static [&'static Unit] {
        macro_rules! list {
            ($($unit:ident),*) => { const { &[$(&$unit),*] } };
        }
        match self {
            Self::Number => list![ONE],
            Self::Percent => list![PERCENT],
            Self::Power => list![KW, HP, CV, WATT, MW],
            Self::Speed => list![RPM],
            Self::Frequency => list![HZ],
            Self::Length => list![MM, INCH, METRE, CM, FOOT],
            Self::Distance => list![METRE, FOOT, MM, CM, INCH],
            Self::Area => list![M2, FT2],
            Self::Torque => list![NM, LBF_FT, KNM, KGFM, LBF_IN, DANM, TFM],
            Self::Moment => list![KNM, LBF_FT, NM, TFM, KGFM, LBF_IN, DANM],
            Self::Force => list![KN, LBF, TF, KGF, NEWTON, KIP],
            Self::Temperature => list![CELSIUS, FAHRENHEIT],
            Self::Angle => list![DEGREE],
            Self::Throughput => list![TPH, STPH],
            Self::Time => list![HOUR],
            Self::Duration => list![SECOND],
            Self::Mass => list![KG, POUND, TONNE],
            Self::Inertia => list![KG_M2, LB_FT2],
            Self::PowerPerSpeed => list![KW_PER_RPM, HP_PER_RPM],
            Self::SurfaceSpeed => list![M_PER_S, FT_PER_MIN, M_PER_MIN],
            Self::Stress => list![MPA, KSI, KGF_PER_MM2, PSI],
            Self::Pull => list![NEWTON, LBF, KN, KGF],
            Self::LinearMass => list![KG_PER_M, LB_PER_FT],
        }
    }

    /// The unit of every value of this dimension in a duty or an outcome.
    pub(crate) fn base_unit(self) -> &'static Unit {
        self.units()[0]
    }

    pub(crate) fn unit_in(self, system: UnitSystem) -> &'static Unit {
        match system {
            UnitSystem::Metric => self.base_unit(),
            UnitSystem::Us => self.units().get(1).unwrap_or(&self.base_unit()),
        }
    }

    /// The unit of this dimension that `name` spells.
    pub(crate) fn find_unit(self, name: &str) -> Option<&'static Unit> {
        let wanted = spelling(name);
        self.units().iter().copied().find(|unit| unit.spellings().any(|known| known == wanted))
    }

    /// `value`, stated in `unit`, in the base unit.
    pub(crate) fn to_base(self, value: f64, unit: &Unit) -> f64 {
        (value - unit.zero) * (unit.size / self.base_unit().size)
    }

    /// A value in the base unit, stated in `unit`.
    pub(crate) fn to_unit(self, value: f64, unit: &Unit) -> f64 {
        value / (unit.size / self.base_unit().size) + unit.zero
    }
}

impl Unit {
    /// As it is written after a number; empty for a plain number.
    pub fn symbol(&self) -> &'static str {
        self.symbol
    }

    pub(crate) fn spellings(&self) -> impl Iterator<Item = &'static str> {
        self.spellings.split(' ')
    }
}
