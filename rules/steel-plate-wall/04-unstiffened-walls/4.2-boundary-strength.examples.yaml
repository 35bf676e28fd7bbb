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
  - name: 4.2.4 a weak beam under a wall that it does not name
    given: {topBeam: {steel: Q235B, flangeWidth: 200, flangeThickness: 14, webThickness: 8},
      U2: {storey: 2, type: unstiffened-wall, length: 3000, clearHeight: 3000, plateThickness: 6, steel: Q235B, tensionField: full}}
    expect: {U1/topBeam: {4.2.4/beam-shear: needs-data}}
  - name: 4.2.4 the wall above stands on a beam of its own
    given: {topBeam: {steel: Q235B, flangeWidth: 200, flangeThickness: 14, webThickness: 8},
      U2: {storey: 2, type: unstiffened-wall, length: 3000, clearHeight: 3000, plateThickness: 6, steel: Q235B, tensionField: full, bottomBeam: {depth: 600}}}
    expect: {U1/topBeam: {4.2.4/beam-shear: fail 1.70328}}
  - name: 4.2.4 a weak bottom beam that the wall below names
    given: {topBeam: {otherWall: U2}, U2: {storey: 2, type: unstiffened-wall, length: 3000, clearHeight: 3000, plateThickness: 6, steel: Q235B, tensionField: full,
      bottomBeam: {depth: 600, steel: Q235B, flangeWidth: 200, flangeThickness: 14, webThickness: 8}}}
    expect: {U2/bottomBeam: {far_side: 1, named_from_beyond: true, 4.2.4/beam-shear: needs-data}}
  # 649.5 kN/m over 3 m gives 974.3 kN against 452 kN.
  - name: 4.2.4 a weak column that only the next wall names
    given: {U1/left: {steel: Q235B, webThickness: 8}, U2: {storey: 1, type: unstiffened-wall, length: 3000, clearHeight: 3000, plateThickness: 6, steel: Q235B, tensionField: full,
      columns: [{id: a, section: h-web-in-plane, otherWall: U1}]}}
    expect: {U1/left: {4.2.4/column-shear: needs-data}}
  - name: 4.2.4 the next wall is beyond the other column
    given: {U1/left: {steel: Q235B, webThickness: 8}, U1/right: {otherWall: U2},
      U2: {storey: 1, type: unstiffened-wall, length: 3000, clearHeight: 3000, plateThickness: 6, steel: Q235B, tensionField: full,
      columns: [{id: a, section: h-web-in-plane, otherWall: U1}]}}
    expect: {U1/left: {4.2.4/column-shear: fail 2.15549}}
