format: 1
from: ../example-design.yaml
subject: P
given:
  1: {floor: truss-deck}
  P: {type: slab-support, storey: 1, support: edge, simplySupported: true, slabThickness: 120, slabConcrete: C30, span: 3600, spanSteel: 250, spanRebar: HRB400,
    rebar: HRB400, bottomDiameter: 8, bottomSpacing: 200, bottomLength: 200, bottomThrough: true, bottomStressed: false, topDiameter: 8, topSpacing: 200,
    topThrough: true, separateBars: true, topShortLength: 280, topLongLength: 900, topAlternate: true, topCover: 20, hoggingMoment: 8, hoggingLength: 250,
    shearPieces: true, pieceHeight: 80, pieceWidth: 50, pieceSpacing: 600, chordDiameter: 10}
examples:
  - name: 7.5.2 an edge support on its limits
    expect: {7.5.1: pass, 7.5.2/bottom-grade: pass, 7.5.2/bottom-through: pass, 7.5.2/top-through: pass, 7.5.2/top-alternate: pass, 7.5.2/pieces: pass,
      7.5.2/bottom-length: pass 1, 7.5.2/bottom-least: pass 1, 7.5.2/top-diameter: pass 1, 7.5.2/top-spacing: pass 1, 7.5.2/top-short: pass 1, 7.5.2/top-long: pass 1,
      7.5.2/piece-height: pass 1, 7.5.2/piece-spacing: pass 1, 7.5.2/piece-chord: pass 1, 7.5.2/piece-deck: pass 1, 7.5.2/piece-width: pass 0.7,
      7.5.2/bottom-area: pass 0.99472, 7.5.2/bottom-anchorage: not-applicable}
  - name: 7.5.2 beyond them
    given: {simplySupported: false, spanRebar: HRB500, bottomThrough: false, topThrough: false, topAlternate: false, bottomLength: 190, bottomSpacing: 210,
      bottomStressed: true, topDiameter: 6, topSpacing: 210, topShortLength: 200, topLongLength: 850, pieceHeight: 75, pieceWidth: 30, pieceSpacing: 650}
    expect: {7.5.1: fail, 7.5.2/bottom-grade: fail, 7.5.2/bottom-through: fail, 7.5.2/top-through: fail, 7.5.2/top-alternate: fail, 7.5.2/bottom-length: fail,
      7.5.2/bottom-least: fail, 7.5.2/top-diameter: fail, 7.5.2/top-spacing: fail, 7.5.2/top-short: fail, 7.5.2/top-long: fail, 7.5.2/piece-height: fail,
      7.5.2/piece-spacing: fail, 7.5.2/piece-chord: fail, 7.5.2/piece-deck: fail, 7.5.2/piece-width: fail, 7.5.2/bottom-area: fail, 7.5.2/bottom-anchorage: fail}
  - name: 7.5.2 a short span with bottom bars in tension
    given: {span: 1000, topLongLength: 280, bottomStressed: true, bottomLength: 300}
    expect: {7.5.2/top-long: pass 1, 7.5.2/bottom-anchorage: pass 0.93986}
  - name: 7.5.2 no shear pieces
    given: {shearPieces: false}
    expect: {7.5.2/pieces: fail, 7.5.2/piece-width: not-applicable}
  - name: 7.5.2 an inner support
    given: {support: inner, topShortLength: 300}
    expect: {7.5.1: none, 7.5.2/hogging: pass 0.91308, 7.5.2/continuous: pass, 7.5.2/top-length: pass 0.93986}
  - name: 7.5.2 too little, too short and broken
    given: {support: inner, hoggingMoment: -10, topThrough: false, hoggingLength: 700}
    expect: {7.5.2/hogging: fail 1.1413, 7.5.2/continuous: fail, 7.5.2/top-length: fail 2.5}
  - name: 7.5.2 more steel than the concrete can balance
    given: {support: inner, topDiameter: 20, topSpacing: 100}
    expect: {M_slabR: 49.871 kN*m/m}
  - name: 7.5.2 storeys whose supports are left out
    given: {2: {floor: truss-deck}, 3: {floor: precast}, W2: {type: wall, storey: 2, use: plain}, W3: {type: wall, storey: 3, use: plain}}
    expect: {1: {7.5.2/storey: none}, 2: {7.5.2/storey: needs-data}, 3: {7.5.2/storey: none}}
