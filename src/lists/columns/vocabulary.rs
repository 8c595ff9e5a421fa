//! The headings that people give their columns.
//!
//! A heading is recognised only if all its words are: "Power factor" has the word "power" and is not a power.

use super::{Heading, Scale, Target, kinds};
use crate::duty::Kind;
use crate::units::Dimension;
use std::collections::HashMap;
use std::sync::LazyLock;

const FILLERS: &str = "of the a an in at on for per no na nos de do da dos das o e em por com \
    rated nominal nom value valor assumed adotado s";

/// The first word of each line stands for the others.
const SPELLINGS: &[&str] = &[
    "power potencia pot pwr",
    "speed rotacao rot velocidade vel",
    "shaft eixo",
    "diameter diametro diam dia",
    "motor nameplate placa",
    "motors motores",
    "drive acionamento drives acionamentos",
    "count number num n numero nr",
    "quantity qty qtd qtde quant quantidade",
    "machine maquina",
    "equipment equipamento equip",
    "driven acionada acionado movida movido",
    "driving motriz motora",
    "type tipo",
    "application aplicacao",
    "description descricao",
    "torque conjugado conj",
    "max maximum maximo maxima highest maior",
    "min minimum minimo minima lowest menor",
    "incline inclination inclinacao inclin slope aclive",
    "angle angulo",
    "service servico",
    "factor fator",
    "efficiency rendimento eficiencia",
    "load carga",
    "lift elevacao desnivel rise",
    "height altura",
    "capacity capacidade throughput vazao",
    "reverse reverso reversa",
    "cycles ciclos",
    "ambient ambiente amb",
    "temperature temperatura temp",
    "installed instalado instalada existing existente current atual",
    "part peca backstop holdback contra recuo contrarrecuo contrarecuo coupling acoplamento freewheel clutch bearing rolamento coroa",
    "model modelo size tamanho",
    "pulley tambor",
    "head cabeca",
    "output saida",
    "bore furo",
    "belt correia",
    "conveyor transportador",
    "code codigo cod id identificacao identifier",
    "name nome",
    "gap dbse bse afastamento",
    "distance distancia",
    "between entre",
    "shafts eixos",
    "force forca esforco",
    "slewing slew swing",
    "overrunning overrun freewheeling ultrapassagem",
    "strokes golpes",
    "moment momento",
    "tilting overturning tombamento",
    "gear engrenagem dentado",
    "life vida",
    "time tempo",
    "cylinders cilindros",
    "misalignment desalinhamento",
    "parallel paralelo",
    "outer outside externo",
    "yield escoamento",
    "strength limite tensao stress",
    "steel aco",
    "key chaveta",
    "keys chavetas",
    "keyway rasgo",
    "hub cubo",
    "length comprimento comp compr",
    "standard norma padrao",
    "unused ignorada ignorado ignored",
];

/// For each target, the names that it has beside its key and its labels. `~` marks a name that another column may
/// have a better claim to, and `?` one that is asked about. A kind before the key keeps the line to that kind.
const NAMES: &[(&str, &str)] = &[
    (
        "tag",
        "tag count|equipment tag|equipment code|equipment count|machine tag|conveyor tag|asset|asset count|ativo|~code|~name",
    ),
    ("tag", "~equipment name|~conveyor|~conveyor count|~conveyor code|~item|~item count|~ref|~reference|~referencia"),
    ("installed_part", "installed|installed model|installed part model|installed part count|part model|~part"),
    ("freewheel installed_part", "roda livre installed|roda livre model|~roda livre"),
    ("slewing installed_part", "giro part installed|installed slewing ring|installed slewing part|installed ring"),
    ("quantity", "quantity|part quantity|equipment quantity|machine quantity|backstops quantity|couplings quantity"),
    ("machine", "machine type|equipment type|driven equipment|~equipment|~application|~description|~type|~service"),
    ("machine", "~equipment description|~conveyor type"),
    ("application", "application type|~machine|~driven machine|~machine type|~equipment type|~driven equipment"),
    ("application", "~equipment|~description|~type|~service|~equipment description"),
    ("power_kw", "power|drive power|motor rating power|motor model power|power each|power unitaria|power unit"),
    ("power_kw", "~installed power|~installed motor power|~motor|?total power|?total installed power"),
    ("motors", "motor count|drive count|installed motors|installed motors count|?drive"),
    ("motors", "motors quantity|motor quantity|drive quantity|installed motors quantity"),
    ("motors", "motors count quantity|motor count quantity|drive count quantity"),
    ("speed_rpm", "speed|shaft speed|part speed|part shaft speed|operating speed|count speed"),
    ("backstop speed_rpm", "~pulley speed|~head shaft speed|~head pulley speed|~pulley shaft speed|~output speed"),
    ("backstop speed_rpm", "?motor speed"),
    ("freewheel speed_rpm", "?motor speed"),
    ("coupling speed_rpm", "~motor speed"),
    ("slewing speed_rpm", "rotation speed|giro speed|slewing speed"),
    ("max_speed_rpm", "peak speed"),
    ("min_speed_rpm", "min speed|min shaft speed|vfd min speed|min speed inversor"),
    ("reverse_start", "partida reverse"),
    (
        "shaft_mm",
        "shaft|shaft diameter|shaft model|part shaft|part shaft diameter|bore|bore diameter|part bore|?diameter",
    ),
    ("backstop shaft_mm", "~head shaft|~head shaft diameter|~pulley shaft|~pulley shaft diameter|~output shaft"),
    ("coupling shaft_mm", "driving shaft|driving shaft diameter|driver shaft|motor shaft|motor shaft diameter|shaft 1"),
    ("coupling shaft_mm", "ponta shaft motor"),
    ("driven_shaft_mm", "driven shaft diameter|machine shaft|machine shaft diameter|shaft 2|driven bore"),
    ("coupling driven_shaft_mm", "pump shaft|bomba shaft|fan shaft|ventilador shaft"),
    ("shaft_yield_mpa", "shaft yield|shaft material|shaft steel|shaft steel grade|shaft material yield"),
    ("shaft_yield_mpa", "~yield|~yield strength|~yield point|~steel|~steel grade"),
    ("key_yield_mpa", "key yield|key material|key steel|hub yield|hub yield strength"),
    ("key_length_mm", "key length|effective key length|keyway length|keyway key length"),
    ("keys", "keys|keys quantity|key quantity|key count"),
    ("key_standard", "keyway standard|keyway key standard"),
    ("stall_torque_percent", "stall|max torque|motor max torque|breakdown|breakdown torque|motor breakdown torque"),
    ("stall_torque_percent", "pull out torque|cmax|cmax cn|cm cn|tmax tn|mmax mn|tb tn|stall torque ratio"),
    ("incline_deg", "incline angle|belt incline|max incline"),
    ("backstop incline_deg", "~angle"),
    ("service_factor", "sf|fs|f|service factor sf|service factor fs"),
    ("lift_m", "lift height|vertical lift"),
    ("capacity_tph", "material capacity|design capacity"),
    ("max_reverse_torque_nm", "reverse torque"),
    ("cycles", "cycles count|cycles quantity|lock ups|travamentos"),
    ("ambient_c", "ambient temperature|max ambient|max temperature|~temperature"),
    ("min_ambient_c", "min temperature"),
    ("overrun_rpm", "overrunning speed|max overrunning speed|livre speed|roda livre speed"),
    ("overrunning_ring", "overrunning race|anel livre"),
    ("strokes_per_minute", "strokes|strokes min"),
    ("gap_mm", "shaft gap|gap between shafts|distance between shafts|distance between shaft ends"),
    ("gap_mm", "distance between pontas shaft"),
    ("angle_deg", "angular misalignment|angular"),
    ("offset_mm", "parallel misalignment|parallel offset|radial misalignment"),
    ("cylinders", "cylinders count|cylinders quantity"),
    ("axial_kn", "axial load|axial force|thrust|thrust load|fa|axial load fa"),
    ("radial_kn", "radial load|radial force|fr|radial load fr|horizontal load|side load"),
    ("moment_knm", "tilting moment|moment load|m|moment m"),
    ("gear_torque_knm", "slewing torque|giro torque"),
    ("gear", "gear type"),
    ("pinions", "pinions quantity|pinhoes quantity"),
    ("pinions_opposed", "opposed pinions|pinhoes opostos"),
    ("time_percent", "time share"),
    ("life_hours", "required life|life util|l10"),
    ("max_outer_mm", "max od"),
    ("name", "load case|case|caso|caso load"),
];

/// How surely a heading names a target, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Sure,
    Weak,
    /// The user is asked, and the column is left out until then.
    Doubtful,
}

static WORDS: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| {
    let spellings = |line: &&'static str| {
        let first = line.split(' ').next().unwrap_or_default();
        line.split(' ').map(move |word| (word, first))
    };
    SPELLINGS.iter().flat_map(spellings).chain(FILLERS.split(' ').map(|word| (word, ""))).collect()
});

type Meaning = (Kind, Target, Fit);

/// By the name of a heading.
static MEANINGS: LazyLock<HashMap<String, Vec<Meaning>>> = LazyLock::new(|| {
    let mut meanings: HashMap<_, Vec<_>> = HashMap::new();
    for (kind, target) in kinds().flat_map(|kind| Target::all(kind).into_iter().map(move |target| (kind, target))) {
        let scoped = [kind.id(), target.key()].join(" ");
        let lines = NAMES.iter().filter(|(key, _)| *key == target.key() || *key == scoped);
        let listed = lines.flat_map(|(_, names)| names.split('|'));
        for name in target.label().in_each_language().chain([target.key()]).chain(listed) {
            let fit = match name.chars().next() {
                Some('~') => Fit::Weak,
                Some('?') => Fit::Doubtful,
                _ => Fit::Sure,
            };
            meanings.entry(Heading::parse(name).name).or_default().push((kind, target, fit));
        }
    }
    meanings.remove("");
    meanings
});

/// A folded word in the vocabulary's spelling; none for one that carries no meaning.
pub(super) fn canonical(word: &str) -> Option<&str> {
    Some(WORDS.get(word).copied().unwrap_or(word)).filter(|word| !word.is_empty())
}

/// Whether any calculator knows this heading. A quantity takes its meaning from the heading above it, so it is none.
pub fn is_heading(text: &str) -> bool {
    // Most texts that are tried are numbers.
    let meanings = || MEANINGS.get(&Heading::parse(text).name);
    !text.starts_with(|c: char| c.is_ascii_digit())
        && meanings().is_some_and(|all| all.iter().any(|(_, target, _)| *target != Target::Quantity))
}

pub fn recognise(heading: &Heading, kind: Kind) -> Option<(Target, Fit)> {
    if heading.is_set_aside() {
        return None;
    }
    let meaning = |name: &str| {
        let meanings = MEANINGS.get(name)?.iter().filter(|(known, ..)| *known == kind);
        meanings.map(|(_, target, fit)| (*target, *fit)).min_by_key(|(_, fit)| *fit)
    };
    let whole = meaning(if heading.is_bare_quantity() { "quantity" } else { &heading.name });
    // The brackets after a quantity say what it counts.
    let (target, fit) = whole.or_else(|| meaning(&heading.bare_name).filter(|(it, _)| *it != Target::Quantity))?;
    let Some(field) = target.field().filter(|field| field.range().is_some()) else { return Some((target, fit)) };
    match heading.units.first() {
        // The speed of a belt is in nearly every conveyor list, and is never the shaft's.
        Some(unit) if Dimension::SurfaceSpeed.find_unit(unit).is_some() => None,
        Some(unit) if Scale::find(field, unit).is_none() => Some((target, Fit::Doubtful)),
        // What stands in brackets may be a unit that is not known, or may change the meaning.
        _ => Some((target, if whole.is_some() { fit } else { Fit::Doubtful })),
    }
}
