//! The words of nameplates and customers' messages. They are not under `locales/`, since a build holds only some
//! languages' texts, and a message must read the same whichever those are.

use std::sync::LazyLock;

/// What a number is about.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Topic {
    Power,
    Speed,
    LowestSpeed,
    /// The slow side of the gearbox, and its speed.
    Output,
    Frequency,
    Poles,
    Frame,
    Ratio,
    /// Its number may be a ratio, a size or a count of stages.
    Gearbox,
    Stall,
    /// Whose it is follows from what was last spoken of.
    AnyShaft,
    MotorShaft,
    InputShaft,
    OutputShaft,
    PulleyShaft,
    Incline,
    Lift,
    Capacity,
    Length,
    Percentage,
    Voltage,
    Current,
    /// The power factor, or the motor's own service factor.
    Factor,
    /// Anything else that a nameplate holds and a duty does not.
    Other,
}

/// Why a value may not be what its unit or its label says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Caveat {
    /// The value beside it is not the motor's rated one.
    Of(Topic),
    Negation,
    Downhill,
    /// Belts or a chain, whose ratio is not in the gearbox's.
    Transmission,
    /// One whose kind is not said.
    AnyConveyor,
    AnotherDrive,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Term {
    /// Stands before its number.
    Label(Topic),
    /// Follows its number or, on a nameplate, stands before it.
    Unit(Topic),
    Machine(&'static str),
    Layout(&'static str),
    Motor,
    Motors,
    Warning(Caveat),
    /// A number in letters.
    Count(u8),
    /// As in "28 to 1" and "900 to 1,800 rpm".
    To,
    /// Says nothing by itself.
    Filler,
}

use Caveat::*;
use Term::*;
use Topic::*;

/// In English, Portuguese and Spanish, in lower case and without accents or points.
const WORDS: &[(Term, [&str; 3])] = &[
    (Label(Power), ["power|rating", "potencia|pot", "potencia"]),
    (Label(Speed), ["speed|input speed", "rotacao|rot|velocidade|rotacao de entrada", "velocidad|revoluciones"]),
    (Label(LowestSpeed), ["min speed|minimum speed|lowest speed", "rotacao minima", "velocidad minima"]),
    (Label(Output), ["output|pulley|drum|output speed|pulley speed", "saida|tambor", "salida|polea"]),
    (Label(Frequency), ["frequency|freq", "frequencia", "frecuencia"]),
    (Unit(Frequency), ["cycles", "ciclos", "ciclos"]),
    (Unit(Poles), ["poles|pole|p", "polos|polo", "polos"]),
    (Label(Frame), ["frame|frame size|fr", "carcaca|carc", "carcasa|carcaza|armazon"]),
    (Label(Ratio), ["ratio|reduction|gear ratio", "relacao|reducao", "relacion|reduccion"]),
    (Label(Ratio), ["overall ratio|total ratio", "relacao total|reducao total", "relacion total|reduccion total"]),
    (
        Label(Gearbox),
        [
            "gearbox|gearboxes|reducer|reducers|gearmotor|geared motor",
            "redutor|redutores|red|rel|motoredutor|motorredutor",
            "reductor|reductores|motorreductor",
        ],
    ),
    (
        Label(Stall),
        ["stall|stall torque|breakdown|breakdown torque|tb/tn", "conjugado maximo|cmax/cn|cmax", "par maximo"],
    ),
    (Label(Stall), ["pull-out torque|mk/mn|tmax/tn|mmax/mn", "torque maximo", "cupla maxima"]),
    (Label(AnyShaft), ["shaft", "eixo|ponta de eixo", "eje|flecha"]),
    (Label(MotorShaft), ["motor shaft", "eixo do motor|eixo motor", "eje del motor|eje motor"]),
    (Label(InputShaft), ["input shaft", "eixo de entrada", "eje de entrada"]),
    (Label(OutputShaft), ["output shaft", "eixo de saida", "eje de salida"]),
    (
        Label(PulleyShaft),
        ["pulley shaft|head shaft|drum shaft", "eixo do tambor", "eje de la polea|eje de polea|eje del tambor"],
    ),
    (Label(Incline), ["incline|inclined|slope", "inclinacao|inclinada|inclinado|aclive", "inclinacion|pendiente"]),
    (Label(Lift), ["lift|rise", "elevacao|desnivel", "elevacion|levante"]),
    (Label(Capacity), ["capacity|throughput", "capacidade|vazao", "capacidad"]),
    (Label(Voltage), ["voltage", "tensao|voltagem", "tension|voltaje"]),
    (Unit(Voltage), ["v|volt|volts|vac|kv", "vca", "voltios"]),
    (Label(Current), ["current|fla", "corrente", "corriente|intensidad"]),
    (Unit(Current), ["amp|amps|amperes", "ampere", "amperios"]),
    (Unit(Factor), ["sf|service factor|ser f|serv factor", "fs|fator de servico", "factor de servicio"]),
    (
        Unit(Factor),
        ["pf|power factor|cos|cos phi|cos φ|cosφ|cos ø", "fp|fator de potencia|cos fi", "factor de potencia"],
    ),
    (Unit(Other), ["ph|phase|phases|kva", "fases", "fase"]),
    (
        Label(Other),
        ["ip|ie|eff|efficiency|amb|ambient|ip/in|ia/in", "rend|rendimento|ambiente|cp/cn", "rendimiento|eficiencia"],
    ),
    (Label(Other), ["serial|model|type|item|tag|altitude|weight", "modelo|tipo|peso|ano", "serie|altitud"]),
    (
        Machine("belt-conveyor"),
        [
            "belt conveyor|conveyor belt",
            "correia transportadora|transportador de correia|esteira transportadora",
            "correa transportadora|faja transportadora|cinta transportadora|banda transportadora",
        ],
    ),
    (
        Machine("belt-conveyor"),
        [
            "overland conveyor",
            "tcld",
            "transportador de correa|transportador de banda|transportador de cinta|transportador de faja",
        ],
    ),
    (
        Machine("bucket-elevator"),
        ["bucket elevator", "elevador de canecas|elevador de cacambas", "elevador de cangilones|elevador de capachos"],
    ),
    (
        Machine("screw-conveyor"),
        ["screw conveyor", "rosca transportadora|transportador helicoidal", "tornillo transportador"],
    ),
    (
        Machine("chain-conveyor"),
        ["chain conveyor|drag conveyor", "transportador de corrente|redler", "transportador de cadena"],
    ),
    (Machine("screw-pump"), ["screw pump", "bomba de parafuso", "bomba de tornillo"]),
    (Machine("centrifugal-pump"), ["centrifugal pump", "bomba centrifuga", "bomba centrifuga"]),
    (Machine("ball-mill"), ["ball mill", "moinho de bolas", "molino de bolas"]),
    (Machine("hammer-mill"), ["hammer mill", "moinho de martelos", "molino de martillos"]),
    (Machine("stone-crusher"), ["crusher", "britador", "chancador|chancadora|trituradora"]),
    (Machine("rotary-kiln"), ["rotary kiln", "forno rotativo", "horno rotatorio|horno rotativo"]),
    (Layout("dual"), ["dual drive|twin drive", "acionamento duplo|duplo acionamento", "doble accionamiento"]),
    (Layout("tandem"), ["tandem", "tandem", "tandem"]),
    (Motor, ["motor", "motor", "motor"]),
    (Motors, ["motors|drives", "motores|acionamentos", "accionamientos|unidades motrices"]),
    (
        Warning(Of(Power)),
        [
            "total|combined|absorbed|consumed|demand|calculated",
            "absorvida|consumida|consumo|calculada|abs",
            "absorbida|totales",
        ],
    ),
    (
        Warning(Of(Power)),
        [
            "required power|power required|mechanical|thermal",
            "potencia necessaria|potencia requerida|mecanica|termica",
            "potencia necesaria",
        ],
    ),
    (Warning(Of(Power)), ["old|former|previous|used to be", "antigo|anterior|velho", "antiguo|viejo"]),
    (
        Warning(Of(Speed)),
        ["max|maximum|min|minimum|synchronous|overspeed", "maxima|maximo|minima|minimo|sincrona", "sincronica"],
    ),
    (
        Warning(Of(Speed)),
        ["fan|pump|driven|intermediate", "ventilador|bomba|movida|intermediario", "conducida|intermedio"],
    ),
    (Warning(Of(Ratio)), ["turndown|scale|stage", "escala|estagio", "etapa"]),
    (Warning(Of(Poles)), ["breaker|switch|pair|pairs", "disjuntor|chave", "interruptor|disyuntor"]),
    (Warning(AnotherDrive), ["second|secondary|another|plus", "segundo|secundario|outro|mais", "secundaria|otro|mas"]),
    (Warning(Negation), ["not", "nao|nao e", "no es"]),
    (
        Warning(Downhill),
        [
            "downhill|decline|declined|regenerative",
            "declive|descida|regenerativa|regenerativo",
            "descendente|descenso|bajada",
        ],
    ),
    (
        Warning(Transmission),
        [
            "v-belt|v-belts|belt drive|chain drive|sheave|sheaves|sprocket|sprockets|girth gear|pinion",
            "polia|polias|correia em v|correias em v|transmissao por corrente|pinhao",
            "poleas y correas|correa en v|correas en v|transmision por cadena|pinon|pinones|catarina|catarinas",
        ],
    ),
    (
        Warning(AnyConveyor),
        ["conveyor|elevator|feeder", "correia|esteira|transportador|elevador|alimentador", "correa|faja|cinta|banda"],
    ),
    (Count(2), ["two|twin|dual|both|pair of", "dois|ambos", "dos"]),
    (Count(3), ["three", "tres", "tres"]),
    (Count(4), ["four", "quatro", "cuatro"]),
    (Count(6), ["six", "seis", "seis"]),
    (Count(8), ["eight", "oito", "ocho"]),
    (To, ["to|a", "para|ate", "hasta"]),
    (
        Filler,
        [
            "of|the|an|is|at|with|and|for|rated|nominal",
            "de|do|da|o|e|com|um|uma|na|no|em",
            "del|el|la|con|y|un|una|en|es",
        ],
    ),
    (Filler, ["diameter|dia|ø|electric", "diametro|eletrico", "electrico"]),
];

static PHRASES: LazyLock<Vec<(&str, Term)>> = LazyLock::new(|| {
    let phrases = |(term, languages): &'static (Term, [&str; 3])| {
        languages.iter().flat_map(|words| words.split('|')).map(|phrase| (phrase, *term))
    };
    WORDS.iter().flat_map(phrases).collect()
});

pub(super) fn look_up(phrase: &str) -> Option<Term> {
    PHRASES.iter().find(|(known, _)| *known == phrase).map(|(_, term)| *term)
}

/// Whether a number with this unit can be what a label announces.
pub(super) fn suits(unit: Topic, label: Topic) -> bool {
    match label {
        LowestSpeed | Output => unit == Speed,
        Stall => unit == Percentage,
        AnyShaft | MotorShaft | InputShaft | OutputShaft | PulleyShaft | Lift => unit == Length,
        Other => matches!(unit, Other | Percentage | Incline | Length),
        _ => unit == label,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::duty::{common::MACHINE, drive_train::LAYOUT};

    #[test]
    fn a_phrase_has_one_meaning_in_all_languages_and_names_a_real_choice() {
        for (phrase, term) in PHRASES.iter() {
            assert_eq!(look_up(phrase), Some(*term), "{phrase}");
            match term {
                Machine(id) => assert!(MACHINE.read_word(id).is_ok(), "{id}"),
                Layout(id) => assert!(LAYOUT.read_word(id).is_ok(), "{id}"),
                _ => {}
            }
        }
    }
}
