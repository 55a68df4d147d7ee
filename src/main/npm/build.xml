<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the command for npm. With the profile "npm", Maven runs this after it has laid the command out. -->
<project default="archives">
  <property name="npm" location="${project.build.directory}/npm"/>
  <property name="staging" location="${project.build.directory}/npm-staging"/>
  <property name="command" location="${staging}/typeferry"/>
  <property name="runtime" location="${staging}/runtime"/>
  <property name="image" location="${staging}/image"/>
  <property name="installed" location="${project.build.directory}/typeferry"/>
  <dirname property="sources" file="${ant.file}"/>

  <!-- The platform under Node's names, which the launcher looks for. -->
  <condition property="os" value="win32"><os family="windows"/></condition>
  <condition property="os" value="darwin"><os family="mac"/></condition>
  <condition property="os" value="linux"><os name="Linux"/></condition>
  <condition property="cpu" value="x64"><or><os arch="amd64"/><os arch="x86_64"/></or></condition>
  <condition property="cpu" value="arm64"><os arch="aarch64"/></condition>
  <property name="npm.platforms" value="${os}-${cpu}"/>

  <target name="manifests">
    <fail message="There is no npm runtime for ${os.name} on ${os.arch}.">
      <condition><not><and><isset property="os"/><isset property="cpu"/></and></not></condition>
    </fail>
    <!-- Each platform after the first needs a member of its own among the optional dependencies. -->
    <loadresource property="platforms">
      <propertyresource name="npm.platforms"/>
      <filterchain>
        <replacestring from="," to='": "${project.version}", "@typeferry/'/>
      </filterchain>
    </loadresource>
    <delete dir="${staging}"/>
    <copy todir="${staging}">
      <fileset dir="${sources}" excludes="build.xml"/>
      <filterset begintoken="{{" endtoken="}}" recurse="false">
        <filter token="version" value="${project.version}"/>
        <filter token="os" value="${os}"/>
        <filter token="cpu" value="${cpu}"/>
        <filter token="platforms" value="${platforms}"/>
      </filterset>
    </copy>
  </target>

  <target name="command" depends="manifests">
    <!-- The service's libraries are "provided", and so not on this path. Neither is picocli. -->
    <copy todir="${command}/lib" flatten="true">
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name name="*.jar"/>
      </restrict>
      <fileset dir="${installed}/lib" includes="picocli-*.jar"/>
    </copy>
    <manifestclasspath property="libraries" jarfile="${command}/typeferry.jar">
      <classpath>
        <fileset dir="${command}/lib" includes="picocli-*.jar"/>
        <fileset dir="${command}/lib"/>
      </classpath>
    </manifestclasspath>
    <jar destfile="${command}/typeferry.jar">
      <fileset dir="${project.build.outputDirectory}" includes="dev/typeferry/"
               excludes="dev/typeferry/web/ dev/typeferry/maven/ dev/typeferry/ServiceTraining.* dev/typeferry/ClassUpgrade.*"/>
      <manifest>
        <attribute name="Main-Class" value="${start-class}"/>
        <attribute name="Implementation-Version" value="${project.version}"/>
        <attribute name="Class-Path" value="${libraries}"/>
      </manifest>
    </jar>
    <copy todir="${command}">
      <fileset dir="${installed}" includes="classes.txt training/"/>
    </copy>
    <java jar="${command}/typeferry.jar" output="${command}/typeferry.schema.json" logError="true" fork="true" failonerror="true">
      <arg line="generate --schema"/>
    </java>
  </target>

  <target name="runtime" depends="manifests">
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <!-- jdk.charsets has encodings such as GBK, and jdk.unsupported serves graphql-java's copy of Guava. -->
      <arg line="--add-modules java.logging,java.management,java.sql,java.xml,jdk.charsets,jdk.unsupported"/>
      <arg line="--strip-java-debug-attributes --no-header-files --no-man-pages --output"/>
      <arg file="${image}"/>
    </exec>
    <!-- The cache of the JDK's own classes, for runs that have none of ours. -->
    <exec executable="${image}/bin/java" failonerror="true">
      <arg line="-Xshare:dump -Xlog:disable"/>
    </exec>
  </target>

  <target name="archives" depends="command,runtime">
    <delete dir="${npm}"/>
    <mkdir dir="${npm}"/>
    <tar destfile="${npm}/typeferry-${project.version}.tgz" compression="gzip" longfile="posix">
      <tarfileset dir="${command}" prefix="package" excludes="bin/typeferry.js"/>
      <tarfileset dir="${command}" prefix="package" includes="bin/typeferry.js" filemode="755"/>
    </tar>
    <tar destfile="${npm}/typeferry-${os}-${cpu}-${project.version}.tgz" compression="gzip" longfile="posix">
      <tarfileset dir="${runtime}" prefix="package"/>
      <tarfileset dir="${image}" prefix="package" excludes="bin/ lib/jspawnhelper"/>
      <tarfileset dir="${image}" prefix="package" includes="bin/ lib/jspawnhelper" filemode="755"/>
    </tar>
  </target>
</project>
