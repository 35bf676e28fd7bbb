format: 1
from: example-design.yaml
subject: Splice
examples:
  - name: 8.3.1 thick diaphragms have full-penetration welds, met
    subject: W1
    given: {diaphragmThickness: 16, diaphragmWeld: full-penetration}
    expect: {8.3.1/diaphragms: pass}
  - name: 8.3.1 thick diaphragms have full-penetration welds, not met
    subject: W1
    given: {diaphragmThickness: 16, diaphragmWeld: single-fillet}
    expect: {8.3.1/diaphragms: fail}
  - name: 8.3.1 effective penetration of the seams, on the limit
    subject: W1
    given: {construction: sections, seamPenetration: 3}
    expect: {8.3.1/seams: pass 1}
  - name: 8.3.1 effective penetration of the seams, beyond the limit
    subject: W1
    given: {construction: sections, seamPenetration: 2.94}
    expect: {8.3.1/seams: fail}
  - name: 8.3.2 height of the splice above the floor, on the limit
    given: {clearHeight: 3000, heightAboveFloor: 1300}
    expect: {8.3.2/height: pass 1}
  - name: 8.3.2 height of the splice above the floor, beyond the limit
    given: {clearHeight: 3000, heightAboveFloor: 1326}
    expect: {8.3.2/height: fail}
  - name: 8.3.2 height of the splice above the floor, not met
    given: {heightAboveFloor: 1300, clearHeight: 2500}
    expect: {8.3.2/height: fail 1.04}
  - name: 8.3.2 splice is strengthened, met
    expect: {8.3.2/strengthened: pass}
  - name: 8.3.2 splice is strengthened, not met
    given: {strengthening: none}
    expect: {8.3.2/strengthened: fail}
  - name: 8.3.2 splice has a level plate, met
    given: {splicePlate: true}
    expect: {8.3.2/splice-plate: pass}
  - name: 8.3.2 splice has a level plate, not met
    given: {splicePlate: false}
    expect: {8.3.2/splice-plate: fail}
  - name: 8.3.2 least projection of the splice plate, on the limit
    given: {projection: 5}
    expect: {8.3.2/least-projection: pass 1}
  - name: 8.3.2 least projection of the splice plate, beyond the limit
    given: {projection: 4.9}
    expect: {8.3.2/least-projection: fail}
  - name: 8.3.2 greatest projection of the splice plate, on the limit
    given: {projection: 10}
    expect: {8.3.2/greatest-projection: pass 1}
  - name: 8.3.2 greatest projection of the splice plate, beyond the limit
    given: {projection: 10.2}
    expect: {8.3.2/greatest-projection: fail}
  - name: 8.3.3 least thickness of the splice plate, on the limit
    given: {splicePlateThickness: 16}
    expect: {8.3.3/least: pass 1}
  - name: 8.3.3 least thickness of the splice plate, beyond the limit
    given: {splicePlateThickness: 15.68}
    expect: {8.3.3/least: fail}
  - name: 8.3.3 least thickness of the splice plate, not met
    given: {splicePlate: false, W1: {thickness: 160}}
    expect: {8.3.3/least: fail}
  - name: 8.3.3-a walls flush on one face, cover plate on the other
    given: {W1: {thickness: 180, plateThickness: 6}, alignment: one-face, stepPlateThickness: 6, splicePlateThickness: 30}
    expect: {C: 30 mm, t_sp_min: 35 mm, 8.3.3: fail 1.1667}
  - name: 8.3.3 thickness of the splice plate at a step, met
    given: {W1: {thickness: 182}, alignment: centred, stepPlateThickness: 6, splicePlateThickness: 22}
    expect: {8.3.3: pass 1}
  - name: 8.3.3 thickness of the splice plate at a step, does not apply
    given: {W1: {thickness: 180}, alignment: centred}
    expect: {8.3.3: not-applicable}
  - name: 8.3.3 stepped faces have plates, met
    given: {W1: {thickness: 200}, stepPlateThickness: 6}
    expect: {8.3.3/step-plates: pass}
  - name: 8.3.3 stepped faces have plates, not met
    given: {W1: {thickness: 200}, stepPlateThickness: 0}
    expect: {8.3.3/step-plates: fail}
  - name: 8.3.3 walls that differ much are centred, met
    given: {W1: {thickness: 182}, alignment: centred}
    expect: {8.3.3/centred: pass}
  - name: 8.3.3 walls that differ much are centred, not met
    given: {W1: {thickness: 200}, alignment: one-face}
    expect: {8.3.3/centred: fail}
  - name: 8.3.4 window height for the wall thickness, on the limit
    given: {W1: {thickness: 200}, windowHeight: 240}
    expect: {8.3.4/window: pass 1}
  - name: 8.3.4 window height for the wall thickness, beyond the limit
    given: {W1: {thickness: 200}, windowHeight: 235.2}
    expect: {8.3.4/window: fail}
  - name: 8.3.4 least window height, on the limit
    given: {windowHeight: 200}
    expect: {8.3.4/least-window: pass 1}
  - name: 8.3.4 least window height, beyond the limit
    given: {windowHeight: 196}
    expect: {8.3.4/least-window: fail}
  - name: 8.3.4 thickness of the closing plates, on the limit
    given: {closingPlateThickness: 7}
    expect: {8.3.4/closing-plate: pass 1}
  - name: 8.3.4 thickness of the closing plates, beyond the limit
    given: {closingPlateThickness: 6.86}
    expect: {8.3.4/closing-plate: fail}
  - name: 8.3.4 diaphragms are joined with full penetration, met
    given: {diaphragmWeld: full-penetration}
    expect: {8.3.4/penetration: pass}
  - name: 8.3.4 diaphragms are joined with full penetration, not met
    given: {diaphragmWeld: double-fillet}
    expect: {8.3.4/penetration: fail}
  - name: 8.3.4 diaphragm welds are of class 2 or better, met
    given: {weldClass: 2}
    expect: {8.3.4/class: pass}
  - name: 8.3.4 diaphragm welds are of class 2 or better, not met
    given: {weldClass: 3}
    expect: {8.3.4/class: fail}
  - name: 8.3.4 diaphragms line up; if not, 8.3.5 offers cover plates, met
    given: {diaphragmsAligned: true}
    expect: {8.3.4/aligned: pass}
  - name: 8.3.4 diaphragms line up; if not, 8.3.5 offers cover plates, not met
    given: {diaphragmsAligned: false}
    expect: {8.3.4/aligned: fail}
  - name: 8.3.5 cover plates run all round, met
    given: {strengthening: cover-plates, coverAllRound: true}
    expect: {8.3.5/all-round: pass}
  - name: 8.3.5 cover plates run all round, not met
    given: {strengthening: cover-plates, coverAllRound: false}
    expect: {8.3.5/all-round: fail}
  - name: 8.3.5 least thickness of the cover plates, on the limit
    given: {strengthening: cover-plates, coverThickness: 4}
    expect: {8.3.5/least-thickness: pass 1}
  - name: 8.3.5 least thickness of the cover plates, beyond the limit
    given: {strengthening: cover-plates, coverThickness: 3.92}
    expect: {8.3.5/least-thickness: fail}
  - name: 8.3.5 cover thickness for the face plates, on the limit
    given: {strengthening: cover-plates, W1: {plateThickness: 8}, coverThickness: 6}
    expect: {8.3.5/thickness: pass 1}
  - name: 8.3.5 cover thickness for the face plates, beyond the limit
    given: {strengthening: cover-plates, W1: {plateThickness: 8}, coverThickness: 5.88}
    expect: {8.3.5/thickness: fail}
  - name: 8.3.5 height of the cover plates, on the limit
    given: {strengthening: cover-plates, W1: {thickness: 200}, coverHeight: 250}
    expect: {8.3.5/height: pass 1}
  - name: 8.3.5 height of the cover plates, beyond the limit
    given: {strengthening: cover-plates, W1: {thickness: 200}, coverHeight: 245}
    expect: {8.3.5/height: fail}
  - name: 8.3.5 leg of the fillets round the cover plates, on the limit
    given: {strengthening: cover-plates, coverThickness: 8, W1: {plateThickness: 6}, coverWeldLeg: 6}
    expect: {8.3.5/weld: pass 1}
  - name: 8.3.5 leg of the fillets round the cover plates, beyond the limit
    given: {strengthening: cover-plates, coverThickness: 8, W1: {plateThickness: 6}, coverWeldLeg: 5.88}
    expect: {8.3.5/weld: fail}
  - name: 8.3.5 cover and face plates are bevelled together, met
    given: {strengthening: cover-plates, coverBevelled: true}
    expect: {8.3.5/bevel: pass}
  - name: 8.3.5 cover and face plates are bevelled together, not met
    given: {strengthening: cover-plates, coverBevelled: false}
    expect: {8.3.5/bevel: fail}
  - name: 8.3.5 each chamber has a plug weld, met
    given: {strengthening: cover-plates, plugsPerFace: 8, W2: {cells: [{id: c, length: 400, repeat: 4}]}}
    expect: {8.3.5/plugs: pass 1}
  - name: 8.3.5 each chamber has a plug weld, not met
    given: {strengthening: cover-plates, plugsPerFace: 7}
    expect: {8.3.5/plugs: fail}
  - name: 8.3.5 each chamber has a plug weld, does not apply
    given: {strengthening: cover-plates, W1: {cells: [{id: c, length: 533, repeat: 3}]}, W2: {cells: [{id: c, length: 533, repeat: 3}]}}
    expect: {8.3.5/plugs: not-applicable}
  - name: 8.3.5 diameter of the plug welds, on the limit
    given: {strengthening: cover-plates, plugDiameter: 12}
    expect: {8.3.5/plug-diameter: pass 1}
  - name: 8.3.5 diameter of the plug welds, beyond the limit
    given: {strengthening: cover-plates, plugDiameter: 11.76}
    expect: {8.3.5/plug-diameter: fail}
  - name: 8.3.6 dowels for each diaphragm, on the limit
    given: {strengthening: dowels, dowelShape: straight, dowelsPerDiaphragm: 2, dowelDiameter: 20, rebar: HRB400}
    expect: {8.3.6/number: pass 1}
  - name: 8.3.6 dowels for each diaphragm, beyond the limit
    given: {strengthening: dowels, dowelShape: straight, dowelsPerDiaphragm: 1, dowelDiameter: 20, rebar: HRB400}
    expect: {8.3.6/number: fail}
  - name: 8.3.6 dowels are as strong as the diaphragm, met
    given: {strengthening: dowels, dowelShape: straight, dowelsPerDiaphragm: 2, dowelDiameter: 20, rebar: HRB400}
    expect: {8.3.6/strength: pass 0.943877}
  - name: 8.3.6 dowels are as strong as the diaphragm, not met
    given: {strengthening: dowels, dowelShape: straight, dowelsPerDiaphragm: 2, dowelDiameter: 20, rebar: HRB400, W2: {diaphragmThickness: 6}}
    expect: {8.3.6/strength: fail 1.13265}
  - name: 8.3.6 dowels are HRB400 or stronger, met
    given: {strengthening: dowels, dowelShape: straight, dowelsPerDiaphragm: 2, dowelDiameter: 20, rebar: HRB400}
    expect: {8.3.6/grade: pass 1}
  - name: 8.3.6 dowels are HRB400 or stronger, not met
    given: {strengthening: dowels, dowelShape: straight, dowelsPerDiaphragm: 2, dowelDiameter: 20, rebar: HRB335}
    expect: {8.3.6/grade: fail}
  - name: 8.3.6 dowels run an anchorage length each way, just inside the limit
    given: {strengthening: dowels, dowelShape: straight, dowelsPerDiaphragm: 2, dowelDiameter: 20, rebar: HRB400, lengthBelow: 900,
      W2: {concrete: C30}, lengthAbove: 706.3}
    expect: {8.3.6/length: pass 0.998011}
  - name: 8.3.6 dowels run an anchorage length each way, beyond the limit
    given: {strengthening: dowels, dowelShape: straight, dowelsPerDiaphragm: 2, dowelDiameter: 20, rebar: HRB400, lengthBelow: 900,
      W2: {concrete: C30}, lengthAbove: 690.8}
    expect: {8.3.6/length: fail}
  - name: 8.3.6 length of a hairpin in the lower wall, just inside the limit
    given: {strengthening: dowels, dowelShape: hairpin, dowelsPerDiaphragm: 2, dowelDiameter: 20, rebar: HRB400, lengthBelow: 590.7}
    expect: {8.3.6/hairpin-below: pass 0.997924}
  - name: 8.3.6 length of a hairpin in the lower wall, beyond the limit
    given: {strengthening: dowels, dowelShape: hairpin, dowelsPerDiaphragm: 2, dowelDiameter: 20, rebar: HRB400, lengthBelow: 577.7}
    expect: {8.3.6/hairpin-below: fail}
  - name: 8.3.6 length of a hairpin in the upper wall, just inside the limit
    given: {strengthening: dowels, dowelShape: hairpin, dowelsPerDiaphragm: 2, dowelDiameter: 20, rebar: HRB400, lengthAbove: 413.5}
    expect: {8.3.6/hairpin-above: pass 0.9979}
  - name: 8.3.6 length of a hairpin in the upper wall, beyond the limit
    given: {strengthening: dowels, dowelShape: hairpin, dowelsPerDiaphragm: 2, dowelDiameter: 20, rebar: HRB400, lengthAbove: 404.4}
    expect: {8.3.6/hairpin-above: fail}
  - name: 8.3.2 too high whatever the clear height
    subject: Splice
    given: {heightAboveFloor: 1400}
    expect: {8.3.2/height: fail}
  - name: 8.3.2 a clear height above the storey height
    subject: Splice
    given: {F1: {height: 2000}, F2: {height: 2400}, heightAboveFloor: 1250, clearHeight: 4000}
    expect: {8.3.2/height: fail 1.04167 caution}
  - name: 8.3.5 the cover plates go round a strengthened end too
    subject: Splice
    given: {strengthening: cover-plates, coverThickness: 8, plugsPerFace: 7, W1: {cells: [{id: c, repeat: 7}], strengthenedEnds: [{at: end,
      length: 200, thickness: 150, plateThickness: 12}]}, W2: {cells: [{id: c, repeat: 7}], strengthenedEnds: [{at: end, length: 200,
      thickness: 150, plateThickness: 12}]}}
    expect: {8.3.5/thickness: fail 1.25, 8.3.5/plugs: fail 1.14286}
  - name: 8.3.6 each end of a dowel anchors in its own concrete
    subject: Splice
    given: {strengthening: dowels, dowelShape: straight, rebar: HRB400, dowelDiameter: 20, lengthBelow: 600, lengthAbove: 710,
      W2: {concrete: C30}}
    expect: {8.3.6/length: pass 0.99281}
  - name: 8.3.2 walls over 24 m high do not come in one length
    subject: building
    design: {none: [wall-splice]}
    given: {Splice: null, F1: {height: 12000}, F2: {height: 12100}}
    expect: {8.3.2/described: needs-data}
  - name: 8.3.2 lower walls may have no splice
    subject: building
    design: {none: [wall-splice]}
    given: {Splice: null, F1: {height: 12000}, F2: {height: 12000}}
    expect: {8.3.2/described: none}
