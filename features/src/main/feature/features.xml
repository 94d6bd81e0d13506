<?xml version="1.0" encoding="UTF-8"?>
<!-- Each bundle of the distribution stands in one feature. A bundle marked dependency="true" is
     installed only if the host has nothing that serves. -->
<features name="crease" xmlns="http://karaf.apache.org/xmlns/features/v1.6.0">
  <feature name="crease-core" version="${project.version}" description="Maps, proofs, certificates, orbits, sweeps and coverings, without AWT">
    <bundle>mvn:crease/crease.base/${project.version}</bundle>
    <bundle>mvn:crease/crease.exact/${project.version}</bundle>
    <bundle>mvn:crease/crease.certificate/${project.version}</bundle>
    <bundle>mvn:crease/crease.model/${project.version}</bundle>
    <bundle>mvn:crease/crease.proof/${project.version}</bundle>
    <bundle>mvn:crease/crease.figure/${project.version}</bundle>
    <bundle>mvn:crease/crease.maps/${project.version}</bundle>
    <bundle>mvn:crease/crease.mapfile/${project.version}</bundle>
    <bundle>mvn:crease/crease.induced/${project.version}</bundle>
    <bundle>mvn:crease/crease.cells/${project.version}</bundle>
    <bundle>mvn:crease/crease.polytopes/${project.version}</bundle>
    <bundle>mvn:crease/crease.cones/${project.version}</bundle>
    <bundle>mvn:crease/crease.verifier/${project.version}</bundle>
    <bundle>mvn:crease/crease.cycles/${project.version}</bundle>
    <bundle>mvn:crease/crease.orbits/${project.version}</bundle>
    <bundle>mvn:crease/crease.manifolds/${project.version}</bundle>
    <bundle>mvn:crease/crease.diagrams/${project.version}</bundle>
    <bundle>mvn:crease/crease.reasons/${project.version}</bundle>
    <bundle>mvn:crease/crease.stable/${project.version}</bundle>
    <bundle>mvn:crease/crease.unfolding/${project.version}</bundle>
    <bundle>mvn:crease/crease.entropy/${project.version}</bundle>
    <bundle>mvn:crease/crease.tables/${project.version}</bundle>
    <bundle>mvn:crease/crease.jobs/${project.version}</bundle>
    <bundle>mvn:crease/crease.sweep/${project.version}</bundle>
    <bundle>mvn:crease/crease.regimes/${project.version}</bundle>
    <bundle>mvn:crease/crease.boundaries/${project.version}</bundle>
    <bundle>mvn:crease/crease.fivesteps/${project.version}</bundle>
    <bundle>mvn:crease/crease.cover/${project.version}</bundle>
    <bundle>mvn:crease/crease.settings/${project.version}</bundle>
    <bundle>mvn:crease/crease.options/${project.version}</bundle>
    <bundle>mvn:crease/crease.analysis/${project.version}</bundle>
    <bundle>mvn:crease/crease.claims/${project.version}</bundle>
    <bundle>mvn:crease/crease.points/${project.version}</bundle>
    <bundle>mvn:crease/crease.checker/${project.version}</bundle>
    <bundle>mvn:crease/crease.paper/${project.version}</bundle>
    <bundle dependency="true">mvn:com.google.code.gson/gson/2.15.0</bundle>
    <bundle dependency="true">mvn:commons-codec/commons-codec/1.19.0</bundle>
    <bundle dependency="true">mvn:commons-io/commons-io/2.20.0</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-csv/1.14.1</bundle>
    <bundle dependency="true">mvn:org.apache.commons/commons-math3/3.6.1</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.configadmin/1.9.26</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.log/1.3.0</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.metatype/1.2.4</bundle>
    <bundle dependency="true">mvn:org.apache.felix/org.apache.felix.scr/2.2.12</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
    <bundle dependency="true">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
  </feature>

  <feature name="crease-shell" version="${project.version}" description="The commands, in the host's own console">
    <feature>shell</feature>
    <feature version="${project.version}">crease-core</feature>
    <bundle>mvn:crease/crease.shell/${project.version}</bundle>
    <bundle dependency="true">mvn:info.picocli/picocli/4.7.7</bundle>
  </feature>

  <feature name="crease-charts" version="${project.version}" description="Figures as PNG, SVG and PDF, with no display">
    <feature version="${project.version}">crease-core</feature>
    <bundle>mvn:crease/crease.charts/${project.version}</bundle>
    <bundle>mvn:crease/crease.orbits.views/${project.version}</bundle>
    <bundle>mvn:crease/crease.cycles.views/${project.version}</bundle>
    <bundle>mvn:crease/crease.diagrams.views/${project.version}</bundle>
    <bundle>mvn:crease/crease.manifolds.views/${project.version}</bundle>
    <bundle>mvn:crease/crease.portrait/${project.version}</bundle>
    <bundle>mvn:crease/crease.paper.views/${project.version}</bundle>
    <bundle>mvn:crease/crease.unfolding.views/${project.version}</bundle>
    <bundle>mvn:crease/crease.entropy.views/${project.version}</bundle>
    <bundle dependency="true">mvn:crease/crease.wrapped.batik/${project.version}</bundle>
    <bundle dependency="true">mvn:crease/crease.wrapped.jfreechart/${project.version}</bundle>
    <bundle dependency="true">mvn:crease/crease.wrapped.pdfgraphics/${project.version}</bundle>
    <bundle dependency="true">mvn:commons-logging/commons-logging/1.4.0</bundle>
    <bundle dependency="true">mvn:org.apache.pdfbox/fontbox/${pdfbox.version}</bundle>
    <bundle dependency="true">mvn:org.apache.pdfbox/pdfbox/${pdfbox.version}</bundle>
    <bundle dependency="true">mvn:org.apache.pdfbox/pdfbox-io/${pdfbox.version}</bundle>
  </feature>

  <feature name="crease-workbench" version="${project.version}" description="The desktop window">
    <feature version="${project.version}">crease-shell</feature>
    <feature version="${project.version}">crease-charts</feature>
    <bundle>mvn:crease/crease.workbench/${project.version}</bundle>
    <bundle>mvn:crease/crease.plane/${project.version}</bundle>
    <bundle dependency="true">mvn:crease/crease.wrapped.flatlaf/${project.version}</bundle>
    <bundle dependency="true">mvn:org.commonmark/commonmark/${commonmark.version}</bundle>
    <bundle dependency="true">mvn:org.commonmark/commonmark-ext-gfm-tables/${commonmark.version}</bundle>
    <bundle dependency="true">mvn:org.commonmark/commonmark-ext-heading-anchor/${commonmark.version}</bundle>
  </feature>
</features>
