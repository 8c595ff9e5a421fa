//! Labels of Kaydon's further questions.

words! {
    DESCRIPTION => "What the machine does", "O que a máquina faz";
    PURPOSE => "The ring is for", "O rolamento é para";
    NEW => "A new design", "Um projeto novo";
    REPLACEMENT => "Replacing an existing ring", "Substituir um existente";
    REPLACEMENT_REASON => "If it replaces one, which and why", "Se substitui outro, qual e por quê";
    NORMAL_AMBIENT => "Usual ambient temperature", "Temperatura ambiente usual";
    TILT => "Tilt from the vertical", "Inclinação em relação à vertical";
    TILT_RANGE => "Tilt varies by ±", "A inclinação varia ±";
    SWING => "Swing, if it oscillates", "Amplitude, se oscila";
    REVOLUTIONS => "Or in turns or oscillations", "Ou em voltas ou oscilações";
    SHOCK => "There is shock or vibration", "Há choques ou vibração";
    SHOCK_DESCRIPTION => "If so, of what kind", "Se houver, de que tipo";
    SEALS => "Seals needed against", "Vedação necessária contra";
    SENSE => "It turns", "Gira";
    ONE_WAY => "One way", "Em um só sentido";
    BOTH_WAYS => "Both ways", "Nos dois sentidos";
    PREFERRED_BORE => "Preferred bore", "Diâmetro interno preferido";
    MAX_BORE => "Largest bore", "Diâmetro interno máximo";
    MIN_OUTER => "Smallest outer diameter", "Diâmetro externo mínimo";
    PREFERRED_OUTER => "Preferred outer diameter", "Diâmetro externo preferido";
    MIN_HEIGHT => "Smallest height", "Altura mínima";
    PREFERRED_HEIGHT => "Preferred height", "Altura preferida";
    TOOTH_FORM => "Tooth form", "Perfil do dente";
    FULL_DEPTH => "Full depth", "Altura normal";
    STUB => "Stub", "Rebaixado (stub)";
    PITCH => "Module or diametral pitch", "Módulo ou passo diametral";
    PITCH_DIAMETER => "Pitch diameter", "Diâmetro primitivo";
    PRESSURE_ANGLE => "Pressure angle", "Ângulo de pressão";
    TEETH => "Teeth of the ring", "Dentes da coroa";
    SHIFT => "Addendum modification", "Correção do perfil";
    FACE_WIDTH => "Face width", "Largura do dente";
    PINION_TEETH => "Teeth of the pinion", "Dentes do pinhão";
    PINION_SHIFT => "Pinion's addendum modification", "Correção do perfil do pinhão";
    PINION_OUTER => "Pinion's outer diameter", "Diâmetro externo do pinhão";
    CENTRES => "Pinion's position", "Posição do pinhão";
    ADJUSTABLE => "Adjustable", "Ajustável";
    FIXED => "Fixed", "Fixa";
    CENTRE_DISTANCE => "Centre distance, if fixed", "Distância entre centros, se fixa";
    INNER_HOLE_SIZE => "Inner ring: hole size", "Anel interno: tamanho dos furos";
    INNER_HOLES => "Inner ring: holes", "Anel interno: nº de furos";
    INNER_HOLE_STYLE => "Inner ring: type of hole", "Anel interno: tipo de furo";
    THROUGH => "Plain, through", "Liso, passante";
    TAPPED_THROUGH => "Tapped, through", "Roscado, passante";
    TAPPED_BLIND => "Tapped, blind", "Roscado, cego";
    INNER_HOLE_RECESS => "Inner ring: recess", "Anel interno: alojamento da cabeça";
    COUNTERBORED => "Counterbored", "Rebaixado";
    COUNTERSUNK => "Countersunk", "Escareado";
    SAME_HOLES => "The outer ring has the same holes", "O anel externo tem os mesmos furos";
    OUTER_HOLE_SIZE => "Outer ring: hole size", "Anel externo: tamanho dos furos";
    OUTER_HOLES => "Outer ring: holes", "Anel externo: nº de furos";
    OUTER_HOLE_STYLE => "Outer ring: type of hole", "Anel externo: tipo de furo";
    OUTER_HOLE_RECESS => "Outer ring: recess", "Anel externo: alojamento da cabeça";
    SPECIAL =>
        "Special materials, torque, precision, seals or coatings", "Exigências de material, torque, precisão, vedação ou revestimento";
}
