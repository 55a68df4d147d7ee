<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the command. Maven runs this in the phase "package", with its own properties. -->
<project default="archive">
  <property name="jar" location="${project.build.directory}/typeferry.jar"/>
  <property name="home" location="${project.build.directory}/typeferry"/>
  <property name="training" location="${project.build.directory}/training"/>
  <property name="resources" location="${project.build.outputDirectory}"/>
  <dirname property="launchers" file="${ant.file}"/>

  <target name="layout">
    <delete dir="${home}"/>
    <!-- Plain jars beside each other: the JVM cannot cache classes from jars inside a jar. -->
    <java jar="${jar}" fork="true" failonerror="true">
      <jvmarg value="-Djarmode=tools"/>
      <arg line="extract --destination"/>
      <arg file="${home}"/>
    </java>
    <pathconvert property="picocli">
      <fileset dir="${home}/lib" includes="picocli-*.jar"/>
    </pathconvert>
    <java classname="dev.typeferry.ClassUpgrade" classpathref="maven.compile.classpath" fork="true" failonerror="true">
      <arg file="${picocli}"/>
    </java>
    <copy todir="${home}/bin">
      <fileset dir="${launchers}" includes="typeferry typeferry.cmd"/>
    </copy>
    <!-- What Training converts. On Java 25 and later, the launchers run it to make their cache. -->
    <copy todir="${home}/training/idioms">
      <fileset dir="${launchers}/training"/>
    </copy>
    <copy todir="${home}/training">
      <fileset dir="${resources}/static/playground" includes="examples/"/>
      <fileset file="${resources}/dev/typeferry/web/openapi.yaml"/>
    </copy>
    <fixcrlf file="${home}/bin/typeferry.cmd" eol="crlf"/>
    <chmod file="${home}/bin/typeferry" perm="755"/>
  </target>

  <!-- The classes and lambdas that the launchers put in their cache before Java 25. -->
  <target name="class-list" depends="layout">
    <delete dir="${training}"/>
    <mkdir dir="${training}"/>
    <java classname="dev.typeferry.Training" classpath="${home}/typeferry.jar" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <jvmarg value="-XX:DumpLoadedClassList=${home}/classes.txt"/>
      <arg file="${home}/training"/>
      <arg file="${training}"/>
    </java>
  </target>

  <target name="archive" depends="class-list">
    <zip destfile="${project.build.directory}/typeferry.zip">
      <zipfileset dir="${home}" prefix="typeferry" excludes="bin/typeferry"/>
      <zipfileset dir="${home}" prefix="typeferry" includes="bin/typeferry" filemode="755"/>
    </zip>
  </target>
</project>
