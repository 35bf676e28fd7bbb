format: 1
from: example-design.yaml
subject: U1
examples:
  - name: 4.2.4 a roof beam of Q355
    given: {topBeam: {steel: Q355B}}
    expect: {U1/topBeam: {4.2.4/beam-bending: pass 0.519982 R10, 4.2.4/beam-shear: pass 0.828468}}
  - name: 4.2.4 a beam that is stiff enough but too weak
    given: {topBeam: {steel: Q235B, flangeWidth: 200, flangeThickness: 14, webThickness: 8}}
    expect: {U1/topBeam: {4.2.2-2: pass, 4.2.4/beam-bending: fail 1.18571, 4.2.4/beam-shear: fail 1.70328}}
  - name: 4.2.4 a beam with no steel grade
    expect: {U1/topBeam: {4.2.4/beam-bending: needs-data}}
  - name: 4.2.4 an H column with its web in the plane
    given: {U1/left: {steel: Q355B}}
    expect: {U1/left: {4.2.4/column-bending: pass 0.229911, 4.2.4/column-shear: pass 0.769816}}
  - name: 4.2.4 a column that is stiff enough but too weak
    given: {U1/left: {steel: Q235B, depth: 800, flangeWidth: 100, flangeThickness: 9, webThickness: 6}}
    expect: {U1/left: {4.2.2-1: pass, 4.2.4/column-bending: fail 1.04305, 4.2.4/column-shear: fail 1.66117}}
  - name: 4.2.4 an H column with its web across the wall
    given: {U1/left: {steel: Q355B, section: h-web-across, flangeWidth: 520}}
    expect: {U1/left: {4.2.4/column-bending: pass 0.378312, 4.2.4/column-shear: pass 0.229609}}
  - name: 4.2.4 a T stiffener beside a tube
    given: {U1/left: {steel: Q355B, section: tube, stiffened: true, tubeWidth: 500, tubeThickness: 16, tubeSteel: Q355B, edgeDistance: 250}}
    expect: {U1/left: {4.2.4/column-bending: pass 0.276371, 4.2.4/column-shear: pass 0.756427}}
  - name: 4.2.8 an anchoring beam in a square bay
    given: {tensionField: beam-anchored, topBeam: {steel: Q235B}}
    expect: {U1/topBeam: {4.2.8/beam-bending: pass 0.418591, 4.2.8/beam-shear: pass 0.852677}}
  - name: 4.2.8 the same beam in a wide bay
    given: {tensionField: beam-anchored, length: 4800, topBeam: {steel: Q235B}}
    expect: {U1/topBeam: {4.2.8/beam-bending: fail 1.15055, 4.2.8/beam-shear: fail 1.59982}}
