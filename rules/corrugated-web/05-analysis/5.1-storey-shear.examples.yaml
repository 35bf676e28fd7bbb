format: 1
design:
  format: 1
  standard: corrugated-web
  building: {system: frame, intensity: 8(0.20g), periodX: 1.2, periodY: 3.5}
  storeys:
    - {id: F1, height: 4000, weight: 6000, shearX: 320, shearY: 320}
    - {id: F2, height: 4000, weight: 4000}
subject: F1
examples:
  - name: 5.1.1 the least shear is met
    expect: {5.1.1/least-shear-x: pass 1, 5.1.1/least-shear-y: pass 1}
  - name: 5.1.1 a weak storey
    given: {weakStorey: true, shearFactorX: 1, shearFactorY: 1}
    expect: {5.1.1/least-shear-x: fail 1.15, 5.1.1/least-shear-y: fail 1.15}
  - name: 5.1.1 the factor on a weak storey counts
    given: {weakStorey: true, weakStoreyFactor: 1.25}
    expect: {5.1.1/least-shear-x: pass 0.92}
  - name: 5.1.1 shears that were scaled up
    given: {shearX: 200, shearFactorX: 2, shearY: 100, shearFactorY: 2}
    expect: {5.1.1/least-shear-x: pass 0.8, 5.1.1/least-shear-y: fail 1.6}
  - name: 5.1.1 long periods
    given: {building: {periodX: 3.8, periodY: 6, markedTorsion: false}}
    expect: {5.1.1/least-shear-x: pass 0.95, 5.1.1/least-shear-y: pass 0.75}
  - name: 5.1.1 marked torsion
    given: {building: {periodY: 6, markedTorsion: true}}
    expect: {5.1.1/least-shear-y: pass 1}
  - name: 5.1.1 a basement
    given: {basement: true}
    expect: {5.1.1/least-shear-x: not-applicable}
  - name: 6.9.7 drifts on the limit
    given: {windDrift: 1/250, seismicDrift: 1/250}
    expect: {6.9.7/wind-drift: pass 1, 6.9.7/seismic-drift: pass 1}
  - name: 6.9.7 drifts above it
    given: {windDrift: 1/200, seismicDrift: 1/200}
    expect: {6.9.7/wind-drift: fail 1.25, 6.9.7/seismic-drift: fail 1.25}
  - name: 6.9.7 wind drift with a bridge crane
    given: {windDrift: 1/250, CR: {type: crane, kind: bridge}}
    expect: {6.9.7/wind-drift: fail 1.6}
  - name: 5.1.1 a short shear with no factor given
    subject: F1
    given: {shearX: 300, shearY: 300}
    expect: {5.1.1/least-shear-x: needs-data storey.shearFactorX, 5.1.1/least-shear-y: needs-data storey.shearFactorY}
  - name: 5.1.1 a strength ratio belies the word on weakness
    subject: F1
    given: {weakStorey: false, shearCapacityRatio: 0.7, shearFactorX: 1}
    expect: {5.1.1/least-shear-x: fail 1.15 caution}
  - name: 5.1.1 a torsional ratio takes away the relief of a long period
    subject: F1
    given: {displacementRatio: 1.4, building: {periodY: 6, markedTorsion: false}}
    expect: {5.1.1/least-shear-y: pass 1}
