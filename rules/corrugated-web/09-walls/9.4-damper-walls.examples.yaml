format: 1
from: example-design.yaml
subject: W3
examples:
  - name: 9.4.1 slenderness is met
    given: {length: 3000, height: 3000, waveDepth: 80, crestWidth: 100, slopeRun: 80, troughWidth: 100}
    expect: {9.4.1/slenderness: pass 0.58674}
  - name: 9.4.1 slenderness is not met
    given: {length: 4000, plateThickness: 4}
    expect: {9.4.1/slenderness: fail}
  - name: 9.4.2 formula 9.4.2-1 is not met
    given: {boltsPerEdge: 9}
    expect: {9.4.2-1: fail caution}
  - name: 9.4.2 bearing-type bolts
    given: {boltKind: high-strength-bearing, bearingThickness: 6}
    expect: {N_vb: 56.4 kN}
  - name: 9.4.2 ordinary bolts
    given: {boltKind: ordinary-C, boltGrade: 4.8, bearingThickness: 6}
    expect: {N_vb: 36.6 kN}
  - name: 9.4.2 fitted bolts
    given: {boltKind: ordinary-AB, boltGrade: 8.8, bearingThickness: 6}
    expect: {N_vb: 48.6 kN}
  - name: 9.4.2-a bolts of dampers
    given: {plateThickness: 6 mm, length: 1200 mm, steel: Q235B, boltsPerEdge: 10}
    expect: {V_y: 981.36 kN, V_u1: 1207.1 kN, n_req: 10, 9.4.2-1: pass 0.96143, N_vb: 125.55 kN}
  - name: 9.4.3 formula 9.4.3-1 is met
    expect: {9.4.3-1: pass}
  - name: 9.4.3 formula 9.4.3-2 is met
    given: {ridges: vertical, edgeInertia: 10368}
    expect: {9.4.3-2: pass 1}
  - name: 9.4.3 formula 9.4.3-2 is not met
    given: {ridges: vertical, edgeInertia: 10000}
    expect: {9.4.3-2: fail}
  - name: 9.4.3-a edge members of dampers
    given: {edgeInertia: 1500000 mm4, waveDepth: 40 mm, plateThickness: 4 mm}
    expect: {9.4.3-1: fail 1.2068}
  - name: 9.4.2 a welded damper
    given: {frameConnection: fish-plate-welded}
    expect: {9.4.2-1: not-applicable, 9.4.2/welds: manual}
  # One 6 mm plate bears: 20 x 6 x 470.
  - name: 9.4.2 more bearing than the plate has
    subject: W3
    given: {boltKind: high-strength-bearing, bearingThickness: 20, fcb: 800}
    expect: {N_vb: 56.4 kN}
  # One plate has two faces: 2 x 0.9 x 0.45 x 155.
  - name: 9.4.2 more planes and friction than the plate has
    subject: W3
    given: {shearPlanes: 4, slipFactor: 0.7}
    expect: {N_vb: 125.55 kN}
